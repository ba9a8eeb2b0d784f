package compatcheck

import java.util.Optional

import scala.collection.JavaConverters._

import lmcoursier.CoursierDependencyResolution
import sbt.Keys._
import sbt._
import sbt.librarymanagement.{DependencyResolution, UnresolvedWarningConfiguration}
import sbt.librarymanagement.UpdateConfiguration

import compatcheck.launcher.{CheckException, LastRelease, Release}

/** Fetches what is published, with the build's own resolvers and credentials. */
private final class Repositories(
    resolution: DependencyResolution,
    crossed: ModuleID => ModuleID,
    log: Logger
) {

  /** With its dependencies, or else why it cannot be had. */
  def find(id: ModuleID): Either[String, Release] =
    resolve(id).left.flatMap { why =>
      val alone = resolve(id.intransitive())
      if (alone.isRight) log.warn(s"Going on without the dependencies of $id: $why")
      alone
    }

  def fetch(id: ModuleID, what: String): Release = find(id) match {
    case Right(release) => release
    case Left(why) =>
      throw new MessageOnlyException(s"Cannot resolve $what ${id.name}:${id.revision}: $why")
  }

  /** `group:artifact:version`, or `group::artifact:version` for this Scala version. */
  def parse(coordinates: String): Option[ModuleID] = Some(coordinates.split(':')).collect {
    case Array(group, "", artifact, version) => withSuffix(group %% artifact % version)
    case Array(group, artifact, version)     => group % artifact % version
  }

  def lastReleases(id: ModuleID): Set[ModuleID] = {
    def published(version: String) = resolve(id.withRevision(version).intransitive()) match {
      case Right(release) => Optional.of(release.version)
      // An older release must not stand in for one that is only out of reach.
      case Left(why) if why.contains("download error") =>
        throw new MessageOnlyException(s"Cannot look for the last release of ${id.name}: $why")
      case Left(_) => Optional.empty[String]
    }
    val versions = new LastRelease.Versions {
      def has(version: String): Boolean = published(version).isPresent
      def highestIn(range: String): Optional[String] = published(range)
    }
    try LastRelease.before(id.revision, versions).asScala.map(id.withRevision).toSet
    catch { case failure: CheckException => throw new MessageOnlyException(failure.getMessage) }
  }

  private def withSuffix(id: ModuleID) = crossed(id).withCrossVersion(CrossVersion.disabled)

  private def resolve(uncrossed: ModuleID): Either[String, Release] = {
    val id = withSuffix(uncrossed)
    val module = resolution.wrapDependencyInModule(id)
    resolution
      .update(module, UpdateConfiguration(), UnresolvedWarningConfiguration(), Logger.Null)
      .left
      .map(_.resolveException.getMessage)
      .flatMap { report =>
        val jars = report.toSeq.collect { case (_, of, _, file) if file.ext == "jar" => of -> file }
        val (own, dependencies) = jars.distinct.partition { case (of, _) =>
          // An sbt plugin's name may have gained a suffix.
          of.organization == id.organization && Set(id.name, s"${id.name}_2.12_1.0")(of.name)
        }
        own.headOption.toRight("it has no published jar").map { case (of, jar) =>
          new Release(of.revision, jar.toPath, dependencies.map(_._2.toPath).asJava)
        }
      }
  }
}

private object Repositories {

  // An old release comes with the dependencies that it had: not with today's overrides, and not
  // with the modules of this build in place of published ones.
  private val configuration = Def.task {
    csrConfiguration.value
      .withInterProjectDependencies(Vector.empty)
      .withForceVersions(Vector.empty)
      .withExcludeDependencies(Vector.empty)
      .withStrict(None)
  }

  val ofModule: Def.Initialize[Task[Repositories]] = Def.task {
    val coursier = CoursierDependencyResolution(configuration.value)
    val ivy = dependencyResolution.value
    val crossed = CrossVersion(scalaVersion.value, scalaBinaryVersion.value)
    new Repositories(if (useCoursier.value) coursier else ivy, crossed, streams.value.log)
  }

  /** The program is where the plugin was found, which only `project/` may have named. */
  val ofPlugins: Def.Initialize[Task[Repositories]] = Def.task {
    val own = configuration.value
    val plugins = loadedBuild.value.units(thisProjectRef.value.build).unit.plugins.pluginData
    val all = own.withResolvers((plugins.resolvers.toVector.flatten ++ own.resolvers).distinct)
    new Repositories(CoursierDependencyResolution(all), identity, streams.value.log)
  }
}
