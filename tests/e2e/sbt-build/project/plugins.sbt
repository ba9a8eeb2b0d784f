addSbtPlugin("compat-check" % "sbt-compat-check" % "0.1.0")
addSbtPlugin("com.typesafe" % "sbt-mima-plugin" % "1.1.6")
