organization := "compat-check"
name := "sbt-compat-check"
version := "0.1.0"
description := "Gates a release on compat-check's verdict."
sbtPlugin := true

scalacOptions ++= Seq("-deprecation", "-feature", "-Xfatal-warnings")
Compile / packageDoc / publishArtifact := false
