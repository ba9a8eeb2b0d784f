package compatcheck

import sbt._
import sbt.librarymanagement.{DependencyResolution, UnresolvedWarningConfiguration, UpdateConfiguration}

/** One side of a comparison. */
private final case class Release(version: String, jar: File, classpath: Seq[File]) {
  def options(side: String): Seq[String] =
    s"--$side-version=$version" +:
      classpath.distinct.filter(_.exists).map(entry => s"--$side-classpath=$entry")
}

private object Release {

  /** Fetches a published release and its dependencies. The name already has its Scala suffix. */
  def resolve(id: ModuleID, resolver: DependencyResolution, log: Logger): Release = {
    val module = resolver.wrapDependencyInModule(id.withCrossVersion(CrossVersion.disabled))
    val report = resolver
      .update(module, UpdateConfiguration(), UnresolvedWarningConfiguration(), log)
      .fold(failure => cannotResolve(id, failure.resolveException.getMessage), identity)

    val jars = report.toSeq.collect { case (_, owner, _, file) if file.ext == "jar" => owner -> file }
    val (own, dependencies) = jars.distinct.partition { case (owner, _) =>
      owner.organization == id.organization && owner.name == id.name
    }
    val (owner, jar) = own.headOption.getOrElse(cannotResolve(id, "it has no published jar"))
    Release(owner.revision, jar, dependencies.map(_._2))
  }

  private def cannotResolve(id: ModuleID, why: String): Nothing =
    throw new MessageOnlyException(s"Cannot resolve the previous release $id: $why")
}
