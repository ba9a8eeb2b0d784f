package compatcheck

import scala.collection.JavaConverters._

import sbt.Keys._
import sbt._

import compatcheck.launcher.{Check, Finding, Outcome, Release, Reporter}

/** Checks one module against its previous releases. */
private final class Gate(
    launcher: Launcher,
    repositories: Repositories,
    sides: Sides,
    policy: Policy,
    filters: Filters,
    ledger: ExemptionLedger
) {
  private def reporter = launcher.reporter("compatCheckAccept", "compatCheckWith")

  def check(): Unit = conclude(recorded(compare("check", Nil)), reporter)

  def checkWith(options: Seq[String]): Unit =
    conclude(compare("with", options), reporter.inFull(true))

  def accept(): Unit = {
    val outcomes = sides.previous.map { old =>
      val outcome = compare("accept", old, _ => ())
      // Otherwise every module would get an empty file.
      val isNeeded = outcome.report.filter(_.hasSomethingToAccept).isPresent
      if (isNeeded) compare("accept", old, _.accepting()) else outcome
    }
    conclude(recorded(outcomes), reporter)
  }

  /** Takes clients, and then options. */
  def checkFor(words: Seq[String]): Unit = {
    val (clients, options) = words.span(!_.startsWith("-"))
    if (clients.isEmpty)
      throw new MessageOnlyException("compatCheckUsedBy takes jars or group::artifact:version")
    val files = clients.map { client =>
      val published = repositories.parse(client).map(repositories.fetch(_, "the client"))
      published.fold(IO.resolve(launcher.buildFolder, file(client)))(_.classes.toFile)
    }
    val again = ("compatCheckUsedBy" +: clients).mkString(" ")
    conclude(
      compare("used-by", files.map(file => s"--used-by=$file") ++ options),
      launcher.reporter(s"$again --write-exemptions", again).inFull(true)
    )
  }

  /** Since the newest of the previous releases. */
  def writeChanges(): File = {
    val check = policy.applyTo(launcher.check("changes"))
    val output = check.changes(sides.previous.last, sides.current)
    val notes = launcher.workFolder / "api-changes.md"
    IO.write(notes, reporter.textOf(output))
    launcher.log.info(s"Wrote $notes")
    notes
  }

  private def compare(purpose: String, options: Seq[String]): Seq[Outcome] =
    sides.previous.map(compare(purpose, _, _.options(options.asJava)))

  // MiMa's settings are applied to what a first run finds. The verdict is that of a second.
  private def compare(purpose: String, old: Release, adjust: Check => Unit): Outcome = {
    def start(run: String) =
      policy.applyToGate(launcher.check(s"$purpose/${sides.previous.indexOf(old)}/$run"))
    val check = start("verdict")
    if (!filters.isEmpty || policy.failsOnSignatures) {
      val unfiltered = start("unfiltered").compare(old, sides.current).report
      val findings = if (unfiltered.isPresent) unfiltered.get.findings.asScala else Nil
      val dropped = droppedOf(findings, old)
      dropped.foreach(check.waive(_, "A MiMa filter of the build."))
      policy.widen(check, findings.filterNot(dropped.toSet))
    }
    adjust(check)
    check.compare(old, sides.current)
  }

  private def droppedOf(findings: Seq[Finding], old: Release): Seq[Finding] =
    try if (filters.isEmpty) Nil else filters.dropped(findings, old, sides.current)
    catch {
      case mismatch: LinkageError =>
        launcher.log.warn(s"The filters are not applied: they need MiMa 1.1 ($mismatch)")
        Nil
    }

  private def recorded(outcomes: Seq[Outcome]): Seq[Outcome] = {
    if (outcomes.forall(_.report.isPresent))
      ledger.record(outcomes.flatMap(_.report.get.usedExemptions.asScala))
    outcomes
  }

  private def conclude(outcomes: Seq[Outcome], reporter: Reporter): Unit =
    reporter
      .onlyWarning(policy.onlyWarns)
      .sharingExemptions(ledger.mayBeUsedElsewhere)
      .report(outcomes.asJava)
      .ifPresent { why =>
        if (policy.onlyWarns) launcher.log.warn(s"$why (mimaFailOnProblem is false.)")
        else throw new MessageOnlyException(why)
      }
}

private object Gate {
  def task(use: Gate => Unit): Def.Initialize[Task[Unit]] = unlessSkipped(())(use)

  def writeChanges: Def.Initialize[Task[Option[File]]] =
    unlessSkipped(Option.empty[File])(gate => Some(gate.writeChanges()))

  private def unlessSkipped[A](skipped: A)(use: Gate => A): Def.Initialize[Task[A]] = Def.taskDyn {
    val log = streams.value.log
    val mima = Mima.task.value
    val ledger = ExemptionLedger.task.value
    val label = Launcher.label.value
    def skip(why: String) = {
      log.info(s"$label is not checked: $why")
      ledger.record(Nil)
      skipped
    }

    Plan.task.value match {
      case Plan.Skip(why) => Def.task(skip(why))
      case plan: Plan.Compare =>
        mima.warnings(plan.followsMima).foreach(warning => log.warn(s"$label: $warning"))
        Def.task {
          val launcher = Launcher.task.value
          val repositories = Repositories.ofModule.value
          val all = Sides.task(plan, mima).value
          val policy = Policy.task(plan, mima).value
          val filters = mima.filters.value
          launcher.explained {
            val sides = all.copy(previous = all.previous.filterNot(_.isJarWithoutClasses))
            if (sides.previous.isEmpty) skip("its previous release has no classes")
            else use(new Gate(launcher, repositories, sides, policy, filters, ledger))
          }
        }
    }
  }
}
