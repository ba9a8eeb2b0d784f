// MiMa lets only this package make the classes and members that its problems are about.
package com.typesafe.tools.mima.core

import java.io.File
import java.lang.ref.SoftReference
import java.lang.reflect.Modifier
import java.util.concurrent.ConcurrentHashMap

import scala.reflect.NameTransformer
import scala.util.Try

import com.typesafe.tools.mima.core.util.log.Logging
import com.typesafe.tools.mima.lib.MiMaLib
import sbt.io.syntax._

/** Asks MiMa's filters about compat-check's findings on one pair of releases.
  *
  * A finding has MiMa's kinds and names for it, from which problems are made. That settles it if
  * every filter goes by kind and name, and they drop all those problems or none. Otherwise MiMa is
  * run for its own problems of those kinds and names: a lambda may look at flags, descriptors or
  * annotations, and a filter for a default argument alone must not hide its lost method.
  */
final class CompatCheckProblems(from: File, to: File, classpath: Seq[File]) {
  import CompatCheckProblems._

  private lazy val found: Option[Map[Alias, List[Problem]]] = runMima(from, to, classpath)

  def filteredBy(always: Seq[Filter], byVersion: Map[String, Seq[Filter]], version: String): Judge =
    new Judge(always, byVersion, version)

  final class Judge(always: Seq[Filter], byVersion: Map[String, Seq[Filter]], version: String) {
    private val goByName =
      (always ++ byVersion.values.flatten).forall(_.getClass.getSimpleName == "ExcludeByName")

    private def isDropped(problem: Problem) =
      !ProblemReporting.isReported(version, always, byVersion)(problem)

    // A lambda may ask for more than a made problem has.
    private def dropsMade(alias: Alias) = Try(isDropped(make(alias))).getOrElse(false)

    def drops(symbol: String, aliases: Seq[Alias]): Boolean = {
      val verdicts = aliases.map(dropsMade).toSet
      // What MiMa cannot see is dropped by a filter for every kind, such as `exclude[Problem]`.
      if (aliases.isEmpty) EveryFamily.forall(kind => dropsMade(kind -> symbol))
      else if (goByName && verdicts.size == 1) verdicts.head
      else
        found.map(problems => aliases.flatMap(problems.getOrElse(_, Nil))) match {
          case None           => !verdicts(false)
          case Some(Seq())    => verdicts(true)
          case Some(problems) => problems.forall(isDropped)
        }
    }
  }
}

object CompatCheckProblems {
  type Filter = AnyRef => Boolean

  /** The kind of a problem, and the name that filters match. */
  type Alias = (String, String)

  private val EveryFamily =
    Seq("MissingClassProblem", "DirectMissingMethodProblem", "IncompatibleSignatureProblem")

  private def make(alias: Alias): Problem = {
    val (kind, name) = alias
    val problem = Class.forName(s"${classOf[Problem].getPackage.getName}.$kind")
    val isOfClass = classOf[TemplateProblem].isAssignableFrom(problem)
    val owner = classNamed(if (isOfClass) name else name.take(name.lastIndexOf('.')))
    val member = name.drop(name.lastIndexOf('.') + 1) match {
      case "this" => MemberInfo.ConstructorName
      case other  => NameTransformer.encode(other)
    }
    val constructor = problem.getConstructors.head
    val arguments = constructor.getParameterTypes.map[AnyRef, Array[AnyRef]] { wanted =>
      if (wanted == classOf[ClassInfo]) owner
      else if (wanted == classOf[FieldInfo]) new FieldInfo(owner, member, Modifier.PUBLIC, "I")
      else if (wanted.isAssignableFrom(classOf[MethodInfo]))
        new MethodInfo(owner, member, Modifier.PUBLIC, "()V")
      else Nil
    }
    constructor.newInstance(arguments: _*).asInstanceOf[Problem]
  }

  private def classNamed(name: String): ClassInfo = {
    val parts = name.replace('#', '$').split('.')
    val root = new Definitions(ClassPath.of(Nil)).root
    val owner = parts.init.foldLeft(root)(new SyntheticPackageInfo(_, _))
    val made = new SyntheticClassInfo(owner, parts.last)
    made._flags = Modifier.PUBLIC
    made
  }

  private type Run = (Seq[(File, Long, Long)], Option[Map[Alias, List[Problem]]])
  private val lastRuns = new ConcurrentHashMap[(File, File), SoftReference[Run]]

  /** Empty if MiMa cannot read the classes, as with those of a newer compiler. */
  private def runMima(from: File, to: File, classpath: Seq[File]) = {
    val stamps = (from +: to +: classpath).allPaths.get.map(f => (f, f.length, f.lastModified))
    val last = Option(lastRuns.get(from -> to)).flatMap(run => Option(run.get))
    last.collect { case (`stamps`, problems) => problems }.getOrElse {
      val problems = Try(new MiMaLib(classpath, Silent).collectProblems(from, to, Nil)).toOption
        .map(_.groupBy(problem => problem.getClass.getSimpleName -> problem.matchName.get))
      lastRuns.put(from -> to, new SoftReference(stamps -> problems))
      problems
    }
  }

  private object Silent extends Logging {
    def debug(message: String): Unit = ()
    def verbose(message: String): Unit = ()
    def warn(message: String): Unit = ()
    def error(message: String): Unit = ()
  }
}
