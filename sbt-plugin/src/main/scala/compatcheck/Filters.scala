package compatcheck

import scala.collection.JavaConverters._

import com.typesafe.tools.mima.core.CompatCheckProblems

import compatcheck.launcher.{Finding, Release}

/** A build's MiMa filters. They are functions of MiMa's problems, so they are run, not read. */
private final case class Filters(
    always: Seq[Filters.Filter],
    backward: Filters.ByVersion,
    forward: Filters.ByVersion
) {
  def isEmpty: Boolean = always.isEmpty && (backward.values ++ forward.values).forall(_.isEmpty)

  /** The findings that they drop. */
  def dropped(findings: Seq[Finding], old: Release, current: Release): Seq[Finding] = {
    def judge(from: Release, to: Release, byVersion: Filters.ByVersion) = {
      val problems = new CompatCheckProblems(
        from.classes.toFile,
        to.classes.toFile,
        (current.classes +: current.classpath.asScala).map(_.toFile)
      )
      problems.filteredBy(always, byVersion, old.version)
    }
    lazy val goingBack = judge(old, current, backward)
    lazy val goingForward = judge(current, old, forward)

    val (dropped, kept) = findings.partition { finding =>
      val aliases = finding.mimaAliases.asScala.map(alias => alias.kind -> alias.name)
      (if (finding.isForward) goingForward else goingBack).drops(finding.symbol, aliases)
    }
    // A class and its companion have one name, and an exemption would cover both.
    val failing = kept.filter(_.fails).groupBy(_.symbol).withDefaultValue(Nil)
    dropped.filterNot(finding => failing(finding.symbol).exists(finding.isNamedLike))
  }
}

private object Filters {

  /** False for a problem that is to be dropped. */
  type Filter = AnyRef => Boolean
  type ByVersion = Map[String, Seq[Filter]]
}
