package compatcheck.maven;

import compatcheck.launcher.Check;
import compatcheck.launcher.Outcome;
import compatcheck.launcher.Release;
import compatcheck.launcher.Report;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Fails if this module breaks the users of a previous release. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CheckMojo extends ComparingMojo {
  /** The levels at which a break fails: binary, tasty or source. By default, all. */
  @Parameter(property = "compatCheck.failOn")
  private List<String> failOn = new ArrayList<>();

  /** With a scheme such as early-semver, a break passes if the version is a large enough step. */
  @Parameter(property = "compatCheck.versionScheme")
  private String versionScheme;

  /** Clients, as {@code group:artifact:version}. Only the breaks that hit one of them fail. */
  @Parameter(property = "compatCheck.usedBy")
  private List<String> usedBy = new ArrayList<>();

  /** MiMa's filter files. */
  @Parameter(defaultValue = "${project.basedir}/src/main/mima-filters")
  private File mimaFilters;

  /** Further command-line options. */
  @Parameter private List<String> options = new ArrayList<>();

  @Override
  Optional<String> compare(List<Release> previous, Release current) {
    List<String> all = new ArrayList<>(options);
    all.addAll(optionsForOneRun());
    for (String client : usedBy) {
      all.add("--used-by=" + repositories().fetch(client, "the client").classes);
    }

    List<Outcome> outcomes = new ArrayList<>();
    for (Release old : previous) {
      Outcome outcome = against(old).options(all).compare(old, current);
      if (accept && outcome.report.filter(Report::hasSomethingToAccept).isPresent()) {
        outcome = against(old).options(all).accepting().compare(old, current);
      }
      outcomes.add(outcome);
    }
    return reporter("verify").report(outcomes);
  }

  private Check against(Release old) {
    Check check = checkWithExemptions("check-" + old.version).mimaFilters(mimaFilters.toPath());
    if (versionScheme != null) check.byDefault("version-scheme", versionScheme);
    return check.byDefault("fail-on", failOn);
  }
}
