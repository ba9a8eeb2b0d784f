ThisBuild / organization := "example"
ThisBuild / version := "1.0.0"
ThisBuild / scalaVersion := "2.13.18"
ThisBuild / crossScalaVersions := Seq("2.13.18", "3.3.7")
ThisBuild / versionScheme := Some("early-semver")
ThisBuild / packageDoc / publishArtifact := false

lazy val root = project.in(file(".")).aggregate(core, extra).settings(publish / skip := true)
lazy val core = project
lazy val extra = project.dependsOn(core)

// Tells the test, which types at sbt's prompt, that the command before this one has ended.
Global / commands += Command.command("mark") { state => println("<<ready>>"); state }
