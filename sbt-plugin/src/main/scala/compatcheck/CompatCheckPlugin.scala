package compatcheck

import sbt.Keys._
import sbt._
import sbt.complete.DefaultParsers.spaceDelimited

object CompatCheckPlugin extends AutoPlugin {
  override def requires: Plugins = plugins.JvmPlugin
  override def trigger: PluginTrigger = allRequirements

  object autoImport extends CompatCheckKeys
  import autoImport._

  override def globalSettings: Seq[Setting[_]] = Seq(
    compatCheckPreviousVersions := Set.empty,
    compatCheckFirstRelease := false,
    compatCheckFailOn := Nil,
    compatCheckBinary := "",
    compatCheckOptions := Nil,
    compatCheckRun / aggregate := false
  )

  override def projectSettings: Seq[Setting[_]] = Seq(
    // These defaults depend on the module, so they give way to ThisBuild and Global by hand.
    compatCheckExemptions := compatCheckExemptions.?.value.getOrElse(Plan.usualExemptions.value),
    compatCheckPreviousArtifacts :=
      compatCheckPreviousArtifacts.?.value.getOrElse(Plan.usualArtifacts.value),

    compatCheck := Gate.task(_.check()).value,
    compatCheckAccept := Gate.task(_.accept()).value,
    compatCheckChanges := Gate.writeChanges.value,
    compatCheckWith := Def.inputTaskDyn {
      val options = spaceDelimited("<option>").parsed
      Gate.task(_.checkWith(options))
    }.evaluated,
    compatCheckUsedBy := Def.inputTaskDyn {
      val words = spaceDelimited("<client>").parsed
      Gate.task(_.checkFor(words))
    }.evaluated,
    compatCheckLinks := Consumer.of(Runtime).value.links(spaceDelimited("<option>").parsed),
    compatCheckUpgrade :=
      Consumer.of(Compile).value.upgrade(spaceDelimited("<coordinates>").parsed),
    compatCheckRun := Launcher.task.value.run(spaceDelimited("<argument>").parsed)
  )
}
