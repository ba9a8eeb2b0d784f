package compatcheck

import sbt.Keys._
import sbt._

import compatcheck.CompatCheckPlugin.autoImport._

/** What a module's settings say about its check, before anything is compiled or fetched. */
private sealed trait Plan

private object Plan {
  final case class Skip(why: String) extends Plan

  /** With no `previous` releases, the last one is looked up.
    *
    * @param followsMima
    *   The module has only MiMa's settings, and so gets MiMa's gate.
    */
  final case class Compare(previous: Set[ModuleID], followsMima: Boolean) extends Plan

  val usualExemptions: Def.Initialize[File] = Def.setting(baseDirectory.value / "compat-check.yml")

  val unversionedId: Def.Initialize[ModuleID] =
    Def.setting(projectID.value.withExplicitArtifacts(Vector.empty))

  val usualArtifacts: Def.Initialize[Set[ModuleID]] = Def.setting {
    val own = compatCheckPreviousVersions.value.map(unversionedId.value.withRevision)
    if (own.nonEmpty) own else Mima.previousArtifacts.value.getOrElse(Set.empty)
  }

  private val setsOwnKeys = Def.setting {
    compatCheckPreviousVersions.value.nonEmpty || compatCheckFirstRelease.value ||
    compatCheckPreviousArtifacts.value != usualArtifacts.value ||
    compatCheckExemptions.value != usualExemptions.value || compatCheckOptions.value.nonEmpty
  }

  val task: Def.Initialize[Task[Plan]] = Def.task {
    val previous = compatCheckPreviousArtifacts.value
    val isUnpublished = (publish / skip).value
    val mima = Mima.task.value
    val unpublished = Skip("it is not published")

    if (setsOwnKeys.value || !mima.isInBuild) {
      if (isUnpublished) unpublished
      else if (previous.isEmpty && compatCheckFirstRelease.value) Skip("this is its first release")
      else Compare(previous, followsMima = false)
    }
    else if (!mima.isEnabled) Skip("MiMa is disabled for it")
    // MiMa checks such a module if it is told to. sbt-version-policy tells it to for every module.
    else if (isUnpublished && (previous.isEmpty || mima.intention.nonEmpty)) unpublished
    else if (mima.intention.contains(Mima.NoIntention)) Skip("versionPolicyIntention is None")
    else if (previous.isEmpty && mima.allowsNoPrevious && !mima.findsOwnPreviousClasses)
      Skip("mimaPreviousArtifacts is empty")
    else Compare(previous, followsMima = true)
  }
}
