package compatcheck.maven;

import compatcheck.launcher.Check;
import compatcheck.launcher.CheckException;
import compatcheck.launcher.LastRelease;
import compatcheck.launcher.Release;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that compares the module with its previous releases. */
abstract class ComparingMojo extends ModuleMojo {
  /** The releases to check against. By default, the last one. */
  @Parameter(property = "compatCheck.previousVersions")
  private List<String> previousVersions = new ArrayList<>();

  /** Their {@code group:artifact}, for a module whose name has changed. */
  @Parameter(defaultValue = "${project.groupId}:${project.artifactId}")
  private String previousName;

  /** Whether there is no previous release, which is otherwise an error. */
  @Parameter(property = "compatCheck.firstRelease")
  private boolean firstRelease;

  /** The module's exemption file. */
  @Parameter(defaultValue = "${project.basedir}/compat-check.yml")
  private File exemptions;

  /** {@code previous} is not empty, and has the oldest first. */
  abstract Optional<String> compare(List<Release> previous, Release current);

  @Override
  final Optional<String> run(Release current) {
    if (previousVersions.isEmpty() && firstRelease) return skipped("this is its first release");
    if (previousVersions.isEmpty() && isNotDeployed()) return skipped("it is not deployed");

    List<Release> previous = new ArrayList<>();
    for (String version : versions()) {
      Release old = repositories().fetch(previousName + ":" + version, "the previous release");
      // Its provided dependencies are not passed on to users. Today's stand in for them.
      List<Path> classpath = new ArrayList<>(old.classpath);
      classpath.addAll(current.classpath);
      previous.add(new Release(old.version, old.classes, classpath));
    }
    previous.removeIf(Release::isJarWithoutClasses);
    if (previous.isEmpty()) return skipped("its previous release has no classes");
    previous.sort(Comparator.comparing(release -> new ComparableVersion(release.version)));
    return compare(previous, current);
  }

  final Check checkWithExemptions(String purpose) {
    return check(purpose).exemptions(exemptions.toPath());
  }

  private boolean isNotDeployed() {
    return Boolean.parseBoolean(project.getProperties().getProperty("maven.deploy.skip"));
  }

  private Collection<String> versions() {
    if (!previousVersions.isEmpty()) return previousVersions;
    Collection<String> last =
        LastRelease.before(project.getVersion(), repositories().versionsOf(previousName));
    if (!last.isEmpty()) return last;
    throw new CheckException(
        project.getArtifactId()
            + " has no release to check against: none is published."
            + " Set <previousVersions>, or <firstRelease>true</firstRelease>.");
  }
}
