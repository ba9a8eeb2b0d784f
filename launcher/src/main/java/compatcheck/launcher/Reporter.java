package compatcheck.launcher;

import compatcheck.launcher.Log.Level;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Logs the outcomes of one module: a line if all is well, or else the report. */
public final class Reporter {
  private static final int MOST_UNUSED_LISTED = 5;

  private final String module;
  private final Advice advice;
  private final Log log;
  private boolean isFull = false;
  private Level levelOfFailure = Level.ERROR;
  private Predicate<String> mayBeUsedElsewhere = place -> false;

  public Reporter(String module, Advice advice, Log log) {
    this.module = module;
    this.advice = advice;
    this.log = log;
  }

  /** Shows the report even if all is well. */
  public Reporter inFull(boolean isFull) {
    this.isFull = isFull;
    return this;
  }

  /** For a build that goes on after a failed check. */
  public Reporter onlyWarning(boolean onlyWarns) {
    levelOfFailure = onlyWarns ? Level.WARN : Level.ERROR;
    return this;
  }

  /** An exemption, given as {@code file:line}, is not unused if another check may need it. */
  public Reporter sharingExemptions(Predicate<String> mayBeUsedElsewhere) {
    this.mayBeUsedElsewhere = mayBeUsedElsewhere;
    return this;
  }

  /** Takes an outcome for each old release. Returns why the module fails, if it does. */
  public Optional<String> report(List<Outcome> outcomes) {
    logDiagnostics(outcomes.stream().map(outcome -> outcome.output));
    for (Outcome outcome : outcomes) {
      if (!outcome.report.isPresent()) throw couldNotCheck(outcome.output);
    }
    Map<String, String> unused = unusedExemptions(outcomes);
    warnOfUnused(unused.values());

    List<Outcome> failed = new ArrayList<>();
    List<Outcome> quiet = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      Report report = outcome.report.get();
      Level level = isFull || report.listsAdditions() ? Level.INFO : Level.DEBUG;
      if (report.count("findings") > 0) level = Level.WARN;
      if (fails(outcome, unused.keySet())) {
        level = levelOfFailure;
        failed.add(outcome);
      }
      if (level == Level.DEBUG) quiet.add(outcome);
      // In one piece, since modules are checked side by side.
      log.write(level, module + ": " + advice.rewrite(outcome.text().trim()));
    }
    if (!quiet.isEmpty()) logOneLine(quiet);
    return failed.isEmpty() ? Optional.empty() : Optional.of(whyItFails(failed));
  }

  /** For a command that gives no verdict. Returns its standard output. */
  public String textOf(Output output) {
    logDiagnostics(Stream.of(output));
    if (output.status != 0) throw couldNotCheck(output);
    return output.text;
  }

  private CheckException couldNotCheck(Output output) {
    String how = output.status == 2 ? "" : ": it ended with status " + output.status;
    return new CheckException("compat-check could not check " + module + how);
  }

  private void logDiagnostics(Stream<Output> outputs) {
    outputs
        .flatMap(output -> output.diagnostics.stream())
        .distinct()
        .forEach(
            line -> {
              String message = line.replaceFirst("^compat-check: (warning: |error: )?", "");
              log.write(levelOf(line), module + ": " + advice.rewrite(message));
            });
  }

  private static Level levelOf(String diagnostic) {
    if (diagnostic.startsWith("compat-check: warning: ")) {
      // The program saw one check only. Unused exemptions are told from the JSON reports of all.
      boolean isOfUnused = diagnostic.matches(".*(unused exemption|filters matched nothing).*");
      return isOfUnused ? Level.DEBUG : Level.WARN;
    }
    boolean isNote = diagnostic.matches("compat-check: (?!error: ).*");
    return isNote ? Level.INFO : Level.ERROR;
  }

  private Map<String, String> unusedExemptions(List<Outcome> outcomes) {
    Map<String, String> unused = new LinkedHashMap<>();
    outcomes.forEach(outcome -> unused.putAll(outcome.report.get().unusedExemptions()));
    outcomes.forEach(outcome -> unused.keySet().removeAll(outcome.report.get().usedExemptions()));
    unused.keySet().removeIf(mayBeUsedElsewhere);
    return unused;
  }

  private void warnOfUnused(Collection<String> unused) {
    if (isFull || unused.size() <= MOST_UNUSED_LISTED) {
      unused.forEach(warning -> log.write(Level.WARN, warning));
      return;
    }
    String more = " So are " + (unused.size() - 1) + " more, which " + advice.with("--expand");
    log.write(Level.WARN, unused.iterator().next() + more + " lists.");
  }

  // --fail-on-unused-exemptions does not hold against an entry that another check needs.
  private static boolean fails(Outcome outcome, Set<String> unused) {
    Report report = outcome.report.get();
    if (outcome.output.status == 0) return false;
    if (report.hasFailingFinding() || report.versionNeeded().isPresent()) return true;
    Set<String> unusedHere = report.unusedExemptions().keySet();
    return unusedHere.isEmpty() || !Collections.disjoint(unusedHere, unused);
  }

  private void logOneLine(List<Outcome> outcomes) {
    List<Report> reports = outcomes.stream().map(o -> o.report.get()).collect(Collectors.toList());
    reports.stream()
        .flatMap(each -> each.expiredExemptions().stream())
        .distinct()
        .forEach(warning -> log.write(Level.WARN, warning));

    List<String> counts = new ArrayList<>();
    count(reports, "unlikely", "unlikely break", "unlikely breaks", counts);
    count(reports, "hazards", "hazard", "hazards", counts);
    count(reports, "exempted", "exempted change", "exempted changes", counts);
    count(reports, "notices", "notice", "notices", counts);
    String baselines = baselines(outcomes);
    String verdict = baselines.isEmpty() ? " links" : " is compatible with " + baselines;
    String more = " (" + String.join(", ", counts) + "; see " + advice.with("--expand") + ")";
    log.write(Level.INFO, module + verdict + (counts.isEmpty() ? "" : more));
  }

  private static void count(
      List<Report> reports, String key, String one, String many, List<String> counts) {
    int count = reports.stream().mapToInt(report -> report.count(key)).max().orElse(0);
    if (count > 0) counts.add(count + " " + (count == 1 ? one : many));
  }

  // Names only the remedies that would make it pass.
  private String whyItFails(List<Outcome> failed) {
    String baselines = baselines(failed);
    Optional<String> version =
        failed.stream()
            .map(outcome -> outcome.report.get().versionNeeded())
            .reduce(Optional.empty(), (earlier, later) -> later.isPresent() ? later : earlier);
    if (failed.stream().anyMatch(outcome -> outcome.report.get().hasFailingFinding())) {
      return module
          + (baselines.isEmpty() ? " does not link" : " breaks the users of " + baselines)
          + ". To accept that, run `"
          + advice.accept
          + version.map(needed -> "`, or raise the version to " + needed + ".").orElse("`.");
    }
    if (!version.isPresent()) return module + " has unused exemptions. Remove them.";
    return String.format(
        "%s adds to the API of %s. Raise the version to %s.", module, baselines, version.get());
  }

  private static String baselines(List<Outcome> outcomes) {
    return outcomes.stream().map(outcome -> outcome.baseline).collect(Collectors.joining(", "));
  }
}
