package compatcheck

import sbt._

trait CompatCheckKeys {
  val compatCheck = taskKey[Unit]("Fails if this module breaks the users of a previous release.")
  val compatCheckAccept = taskKey[Unit]("Adds the present findings to the exemption file.")
  val compatCheckWith = inputKey[Unit]("Checks with these further options, and shows the report.")
  val compatCheckUsedBy = inputKey[Unit]("Fails on the breaks that hit these jars or coordinates.")
  val compatCheckChanges =
    taskKey[Option[File]]("Writes the API section of the release notes, in Markdown.")
  val compatCheckLinks = inputKey[Unit]("Fails if this module's class path does not link.")
  val compatCheckUpgrade =
    inputKey[Unit]("Fails if this release of a dependency, as coordinates, breaks this module.")
  val compatCheckRun = inputKey[Unit]("Runs the program with these arguments.")

  val compatCheckPreviousVersions = settingKey[Set[String]]("The releases to check against.")
  val compatCheckPreviousArtifacts =
    settingKey[Set[ModuleID]]("The same in full, for a module whose name has changed.")
  val compatCheckFirstRelease = settingKey[Boolean]("Whether there is no previous release.")
  val compatCheckFailOn =
    settingKey[Seq[String]]("The levels at which a break fails: binary, tasty or source.")
  val compatCheckExemptions = settingKey[File]("The module's exemption file.")
  val compatCheckBinary = settingKey[String](
    "The program: a name on the PATH, or a path. If empty, the one published with the plugin."
  )
  val compatCheckOptions = settingKey[Seq[String]]("Further command-line options.")
}
