package compatcheck

import java.io.IOException

import scala.sys.process.{Process, ProcessLogger}

import sbt._

/** Runs the compat-check program in a module's folder. */
private final class Program(executable: String, folder: File, log: Logger) {

  /** Logs the report. Throws if there is no verdict. */
  def passes(previous: Release, current: Release, options: Seq[String]): Boolean = {
    val command = Seq(executable, previous.jar.getPath, current.jar.getPath) ++
      previous.options("old") ++ current.options("new") ++ options
    log.debug(command.mkString(" "))

    // Logged in one piece, since modules are checked side by side.
    val report = new StringBuffer
    val status =
      try Process(command, folder) ! ProcessLogger(line => report.append(line + "\n"))
      catch {
        case failure: IOException =>
          throw new MessageOnlyException(
            s"Put compat-check on the PATH, or set compatCheckBinary. ${failure.getMessage}"
          )
      }
    log.log(if (status == 0) Level.Info else Level.Error, report.toString.stripLineEnd)
    if (status != 0 && status != 1)
      throw new MessageOnlyException(s"compat-check could not check ${current.jar.getName}")
    status == 0
  }
}
