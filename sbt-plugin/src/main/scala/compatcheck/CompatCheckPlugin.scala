package compatcheck

import sbt.Keys._
import sbt._

object CompatCheckPlugin extends AutoPlugin {
  override def requires: Plugins = plugins.JvmPlugin
  override def trigger: PluginTrigger = allRequirements

  object autoImport {
    val compatCheck = taskKey[Unit]("Fails if this module breaks the users of a previous release.")
    val compatCheckAccept = taskKey[Unit]("Adds the present findings to the exemption file.")

    val compatCheckPreviousVersions = settingKey[Set[String]]("The releases to check against.")
    val compatCheckPreviousArtifacts =
      settingKey[Set[ModuleID]]("The same in full, for a module whose name has changed.")
    val compatCheckFirstRelease = settingKey[Boolean]("Whether there is no previous release.")
    val compatCheckExemptions = settingKey[File]("The module's exemption file.")
    val compatCheckBinary = settingKey[String]("The program: a name on the PATH, or a path.")
    val compatCheckOptions = settingKey[Seq[String]]("Further command-line options.")
  }
  import autoImport._

  // A key is known by its name and type, so these find MiMa's settings with no dependency on MiMa.
  private val mimaPreviousArtifacts = SettingKey[Set[ModuleID]]("mimaPreviousArtifacts")
  private val mimaFiltersDirectory = SettingKey[File]("mimaFiltersDirectory")

  // Modules may share an exemption file, so only one at a time writes.
  private val WritesExemptions = Tags.Tag("compat-check-accept")

  override def globalSettings: Seq[Setting[_]] = Seq(
    compatCheckPreviousVersions := Set.empty,
    compatCheckFirstRelease := false,
    compatCheckBinary := "compat-check",
    compatCheckOptions := Nil,
    concurrentRestrictions += Tags.limit(WritesExemptions, 1)
  )

  override def projectSettings: Seq[Setting[_]] = Seq(
    compatCheckExemptions := baseDirectory.value / "compat-check.yml",
    compatCheckPreviousArtifacts := {
      val id = projectID.value.withExplicitArtifacts(Vector.empty)
      val own = compatCheckPreviousVersions.value.map(id.withRevision)
      if (own.nonEmpty) own else mimaPreviousArtifacts.?.value.getOrElse(Set.empty)
    },
    compatCheck := gate(accept = false).value,
    compatCheckAccept := gate(accept = true).value
  )

  private def gate(accept: Boolean): Def.Initialize[Task[Unit]] = Def.taskDyn {
    val hasBaseline = compatCheckPreviousArtifacts.value.nonEmpty
    if ((publish / skip).value) skipped("it is not published")
    else if (hasBaseline && accept) compare(accept).tag(WritesExemptions)
    else if (hasBaseline) compare(accept)
    else if (compatCheckFirstRelease.value) skipped("this is its first release")
    else
      throw new MessageOnlyException(
        s"${name.value} has no release to check against: " +
          "set compatCheckPreviousVersions, or compatCheckFirstRelease := true"
      )
  }

  private def skipped(why: String) = Def.task {
    streams.value.log.info(s"${name.value} is not checked: $why")
  }

  private def compare(accept: Boolean) = Def.task {
    val log = streams.value.log
    val resolver = dependencyResolution.value
    val program = new Program(compatCheckBinary.value, baseDirectory.value, log)
    val current = Release(
      version.value,
      (Compile / packageBin).value,
      (Compile / dependencyClasspath).value.files
    )
    // The POM of an old release leaves out its provided dependencies; today's stand in for them.
    val provided = (Compile / externalDependencyClasspath).value.files
    val crossed = CrossVersion(scalaVersion.value, scalaBinaryVersion.value)
    val arguments = options(accept).value

    val broken = compatCheckPreviousArtifacts.value.toSeq.sortBy(_.toString).filterNot { id =>
      val previous = Release.resolve(crossed(id), resolver, log)
      program.passes(previous.copy(classpath = previous.classpath ++ provided), current, arguments)
    }
    if (broken.nonEmpty)
      throw new MessageOnlyException(
        s"${name.value} breaks the users of ${broken.map(_.revision).mkString(", ")}. " +
          "To accept that, run compatCheckAccept."
      )
  }

  private def options(accept: Boolean) = Def.task {
    val exemptions = compatCheckExemptions.value
    val filters = mimaFiltersDirectory.?.value
      .getOrElse((Compile / sourceDirectory).value / "mima-filters")
    // sbt's "always" promises that every version is compatible, which is the gate with no scheme.
    val scheme = versionScheme.value.filter(_ != "always")
    Seq(
      exemptions.exists -> s"--exemptions=$exemptions",
      filters.exists -> s"--mima-filters=$filters",
      accept -> s"--write-exemptions=$exemptions",
      scheme.nonEmpty -> s"--version-scheme=${scheme.mkString}"
    ).collect { case (true, option) => option } ++ compatCheckOptions.value
  }
}
