organization := "compat-check"
name := "sbt-compat-check"
description := "Gates a release on compat-check's verdict."
sbtPlugin := true

// The plugin fetches the program of its own version.
version := """project\(compat-check VERSION (\S+)""".r
  .findFirstMatchIn(IO.read(baseDirectory.value.getParentFile / "CMakeLists.txt"))
  .fold(sys.error("CMakeLists.txt gives no version"))(_.group(1))

// The launcher is compiled in, so that this build needs nothing to be published before it.
Compile / unmanagedSourceDirectories +=
  baseDirectory.value.getParentFile / "launcher" / "src" / "main" / "java"

// Its classes are loaded only in a build that has MiMa.
libraryDependencies += "com.typesafe" %% "mima-core" % "1.1.6" % Provided

scalacOptions ++= Seq("-deprecation", "-feature", "-Xfatal-warnings", "-Ywarn-unused:imports")
javacOptions ++= Seq("--release", "8", "-Xlint:-options")
Compile / packageDoc / publishArtifact := false
