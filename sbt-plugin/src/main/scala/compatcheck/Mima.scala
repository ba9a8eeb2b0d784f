package compatcheck

import sbt.Keys._
import sbt._
import sbt.internal.BuildStructure
import sbt.internal.util.FilePosition

/** The settings of MiMa and of sbt-version-policy for one module.
  *
  * They are found by name, so that the plugin depends on neither, nor on which of their keys are
  * tasks in which release.
  */
private final class Mima(structure: BuildStructure, module: ProjectRef) {
  import Mima._

  private val scope = Scope.Global.copy(project = Select(module))

  private def lookUp(label: String): Option[Any] =
    structure.index.keyMap.get(label).flatMap(key => structure.data.get(scope, key))

  private def setting[A](label: String): Option[A] =
    if (isEnabled) lookUp(label).map(_.asInstanceOf[A]) else None

  private def evaluate[A](label: String, default: A): Def.Initialize[Task[A]] =
    setting[Any](label).getOrElse(default) match {
      case task: Task[_] => Def.valueStrict(task.asInstanceOf[Task[A]])
      case value         => Def.task(value.asInstanceOf[A])
    }

  private def isRedefined(label: String): Boolean = isEnabled && structure.settings.exists { each =>
    each.key.key.label == label && each.key.scope.project == Select(module) && (each.pos match {
      case position: FilePosition => !position.path.contains("MimaPlugin")
      case _                      => true
    })
  }

  val isInBuild: Boolean = structure.index.keyMap.contains("mimaCheckDirection")

  lazy val isEnabled: Boolean =
    Project.getProject(module, structure).exists(_.autoPlugins.exists(_.label == PluginLabel))

  /** MiMa tells an empty set from one that was never given by its identity. */
  def allowsNoPrevious: Boolean =
    setting[Boolean]("mimaFailOnNoPrevious").contains(false) ||
      !setting[AnyRef]("mimaPreviousArtifacts").exists(_.getClass.getName.contains("NoPrevious"))

  def failsOnProblem: Boolean = !setting[Boolean]("mimaFailOnProblem").contains(false)
  def failsOnSignatures: Boolean = setting[Boolean]("mimaReportSignatureProblems").contains(true)
  def filtersDirectory: Option[File] = lookUp("mimaFiltersDirectory").map(_.asInstanceOf[File])
  def intention: Option[String] = setting[AnyRef]("versionPolicyIntention").map(nameOfIntention)

  def excludedAnnotations: Seq[String] =
    setting[Seq[String]]("mimaExcludeAnnotations").getOrElse(Nil)

  private def givenDirection = setting[String]("mimaCheckDirection").getOrElse("backward")

  /** As `--direction` takes it. */
  def direction: String = Directions.getOrElse(givenDirection, "backward")

  def currentClasses: Def.Initialize[Task[File]] = Def.taskDyn {
    evaluate("mimaCurrentClassfiles", (Compile / classDirectory).value)
  }

  /** Empty unless the build finds the old classes in a way of its own. */
  def ownPreviousClasses: Def.Initialize[Task[Map[ModuleID, File]]] =
    if (findsOwnPreviousClasses) evaluate(PreviousClasses, Map.empty) else Def.task(Map.empty)

  def findsOwnPreviousClasses: Boolean = isRedefined(PreviousClasses)

  def filters: Def.Initialize[Task[Filters]] = {
    val always = evaluate[Seq[Filters.Filter]]("mimaBinaryIssueFilters", Nil)
    val backward = evaluate[Filters.ByVersion]("mimaBackwardIssueFilters", Map.empty)
    val forward = evaluate[Filters.ByVersion]("mimaForwardIssueFilters", Map.empty)
    Def.task(Filters(always.value, backward.value, forward.value))
  }

  /** On each setting that cannot be honoured. */
  def warnings(followsMima: Boolean): Seq[String] = {
    val ownKeys = "since this module has compatCheck settings of its own"
    Seq(
      !Directions.contains(givenDirection) ->
        s"mimaCheckDirection is `$givenDirection`, which is unknown; checking backward",
      (isRedefined("mimaReportBinaryIssues") || isRedefined("mimaFindBinaryIssues")) ->
        "the build's own mimaReportBinaryIssues or mimaFindBinaryIssues is not run",
      lookUp("tastyMiMaConfig").nonEmpty ->
        "tastyMiMaConfig is not read; `compatCheckRun import-filters build.sbt` converts filters",
      intention.exists(!Intentions(_)) ->
        s"versionPolicyIntention is ${intention.mkString}, which is unknown; checking binary",
      (!followsMima && !failsOnProblem) -> s"mimaFailOnProblem is not used, $ownKeys",
      (!followsMima && findsOwnPreviousClasses) -> s"$PreviousClasses is not used, $ownKeys",
      (!followsMima && intention.nonEmpty) -> s"versionPolicyIntention is not used, $ownKeys"
    ).collect { case (true, warning) => warning }
  }
}

private object Mima {
  val NoIntention = "None"
  val SourceIntention = "BinaryAndSourceCompatible"

  private val PluginLabel = "com.typesafe.tools.mima.plugin.MimaPlugin"
  private val PreviousClasses = "mimaPreviousClassfiles"
  private val Intentions = Set(NoIntention, "BinaryCompatible", SourceIntention)
  private val Directions = Map(
    "backward" -> "backward",
    "backwards" -> "backward",
    "forward" -> "forward",
    "forwards" -> "forward",
    "both" -> "both"
  )

  // Each is an object, whose text is a sentence.
  private def nameOfIntention(intention: AnyRef) = intention.getClass.getName.split("[.$]").last

  // A setting cannot look keys up, but a key is the same as any other of its name and type.
  val previousArtifacts: Def.Initialize[Option[Set[ModuleID]]] =
    SettingKey[Set[ModuleID]]("mimaPreviousArtifacts").?

  val task: Def.Initialize[Task[Mima]] =
    Def.task(new Mima(buildStructure.value, thisProjectRef.value))
}
