// A build that knows nothing of compat-check.
import com.typesafe.tools.mima.core._

ThisBuild / organization := "example"
ThisBuild / version := "1.0.0+3-1a2b3c4d-SNAPSHOT"
ThisBuild / versionScheme := Some("early-semver")
ThisBuild / scalaVersion := "2.13.18"
ThisBuild / packageDoc / publishArtifact := false

val crossBuilt = crossScalaVersions := Seq("2.13.18", "3.3.7")
val released = mimaPreviousArtifacts := Set(organization.value %%% name.value % "1.0.0")

def exclude[P <: ProblemRef: scala.reflect.ClassTag](name: String) = ProblemFilters.exclude[P](name)

lazy val root = project
  .in(file("."))
  .aggregate(core, extra, js, both, lenient, signatures, policy, disabled, unreleased, unset)
  .settings(publish / skip := true, mimaPreviousArtifacts := Set.empty, crossScalaVersions := Nil)

lazy val core = project.settings(
  crossBuilt,
  released,
  mimaExcludeAnnotations += "shapes.unstable",
  mimaBinaryIssueFilters ++= Seq[ProblemFilter](
    exclude[DirectMissingMethodProblem]("shapes.Shape.perimeter"),
    exclude[Problem]("shapes.detail.*"),
    exclude[DirectMissingMethodProblem]("*$default$*"),
    exclude[IncompatibleResultTypeProblem]("shapes.Shape.sides"),
    problem => !problem.matchName.exists(_.endsWith("Legacy")),
    {
      case DirectMissingMethodProblem(method) =>
        !method.isStatic && !(method.decodedName == "*" && method.descriptor.startsWith("(I)"))
      case _ => true
    }
  ),
  mimaBackwardIssueFilters ++= Map(
    "1.0.x" -> Seq(exclude[MissingClassProblem]("shapes.Point")),
    "0.9.0" -> Seq(exclude[MissingClassProblem]("shapes.Line"))
  )
)

lazy val extra = project.dependsOn(core).settings(crossBuilt, released)

lazy val js = project
  .enablePlugins(ScalaJSPlugin)
  .settings(
    scalaVersion := "3.3.7",
    crossScalaVersions := Seq("3.3.7"),
    released,
    mimaBinaryIssueFilters += exclude[MissingMethodProblem]("shapes.Canvas.clear")
  )

def sourcesIn(folder: String) = Compile / scalaSource := (ThisBuild / baseDirectory).value / folder

val mayAddLift =
  mimaForwardIssueFilters += "1.0.0" -> Seq(exclude[MissingMethodProblem]("shapes.Pen.lift"))

lazy val both =
  project.settings(sourcesIn("pen"), released, mayAddLift, mimaCheckDirection := "both")
lazy val signatures =
  project.settings(sourcesIn("pen"), released, mimaReportSignatureProblems := true)
lazy val policy = project.settings(
  sourcesIn("pen"),
  released,
  mayAddLift,
  versionPolicyIntention := Compatibility.BinaryAndSourceCompatible
)

lazy val lenient = project.settings(sourcesIn("loose"), released, mimaFailOnProblem := false)
lazy val disabled = project.settings(sourcesIn("loose")).disablePlugins(MimaPlugin)
lazy val unreleased = project.settings(sourcesIn("loose"), mimaPreviousArtifacts := Set.empty)
lazy val unset = project
  .settings(sourcesIn("loose"), mimaFailOnNoPrevious := false)
  .disablePlugins(sbtversionpolicy.SbtVersionPolicyMima, sbtversionpolicy.SbtVersionPolicyPlugin)
