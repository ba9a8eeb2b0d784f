ThisBuild / organization := "example"
ThisBuild / version := "1.0.0"
ThisBuild / scalaVersion := "2.13.18"
ThisBuild / crossScalaVersions := Seq("2.13.18", "3.3.7")
ThisBuild / versionScheme := Some("early-semver")
ThisBuild / packageDoc / publishArtifact := false

lazy val root = project.in(file(".")).aggregate(core, extra).settings(publish / skip := true)
lazy val core = project
lazy val extra = project.dependsOn(core)

// Runs the test's commands one at a time. sbt's own prompt now and then stops reading a pipe.
Global / commands += Command.command("serve") { state =>
  println("<<ready>>")
  val command = IO.read(file("commands"))
  command :: "serve" :: state.copy(onFailure = Some(Exec("serve", None)))
}
