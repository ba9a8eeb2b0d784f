package compatcheck

import sbt.Keys._
import sbt._

import compatcheck.CompatCheckPlugin.autoImport._

/** Which exemptions each module used on each Scala version, when it was last checked.
  *
  * sbt checks one Scala version at a time, and modules may share a file. So an entry is unused only
  * once all that read its file have been checked, and none has needed it.
  *
  * @param sharers
  *   The other records of the modules that have this exemption file.
  */
private final class ExemptionLedger(
    exemptions: File,
    own: File,
    otherScalaVersions: Seq[File],
    sharers: Seq[File],
    sources: PathFinder
) {
  private lazy val lastEdit = (0L +: sources.get.map(_.lastModified)).max

  def record(places: Seq[String]): Unit = ExemptionLedger.synchronized(IO.writeLines(own, places))

  /** `place` is `file:line`. */
  def mayBeUsedElsewhere(place: String): Boolean = ExemptionLedger.synchronized {
    val file = new File(place.take(place.lastIndexOf(':')))
    val records = otherScalaVersions ++ (if (file == exemptions) sharers else Nil)
    records.exists { record =>
      val isCurrent = record.exists && record.lastModified >= (lastEdit max file.lastModified)
      !isCurrent || IO.readLines(record).contains(place)
    }
  }
}

private object ExemptionLedger {
  private def recordOf(target: File, scala: String) =
    target / "compat-check" / s"exemptions-used-$scala.txt"

  val task: Def.Initialize[Task[ExemptionLedger]] = Def.task {
    val structure = buildStructure.value
    val exemptions = compatCheckExemptions.value
    def recordsOf(module: ProjectRef) = for {
      folder <- (module / target).get(structure.data).toSeq
      scala <- (module / crossScalaVersions).get(structure.data).toSeq.flatten
    } yield recordOf(folder, CrossVersion.binaryScalaVersion(scala))

    // A module that is not aggregated, such as a benchmark, may never be checked.
    val root = ProjectRef(structure.root, structure.rootProject(structure.root))
    val aggregated = root +: buildDependencies.value.aggregateTransitive(root)
    val sharers = aggregated.filter { module =>
      (module / compatCheckExemptions).get(structure.data).contains(exemptions)
    }
    val own = recordOf(target.value, scalaBinaryVersion.value)
    new ExemptionLedger(
      exemptions,
      own,
      recordsOf(thisProjectRef.value).filter(_ != own),
      sharers.flatMap(recordsOf).filter(_ != own),
      ((Compile / sourceDirectory).value +: (Compile / unmanagedSourceDirectories).value).allPaths
    )
  }
}
