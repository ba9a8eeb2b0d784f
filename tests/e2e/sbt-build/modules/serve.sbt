// Runs the test's commands one at a time. sbt's own prompt now and then stops reading a pipe.
Global / commands += Command.command("serve") { state =>
  println("<<ready>>")
  val command = IO.read(file("commands"))
  command :: "serve" :: state.copy(onFailure = Some(Exec("serve", None)))
}
