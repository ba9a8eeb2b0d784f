package compatcheck.launcher;

import java.util.Optional;

/** The result of a {@link Check}. A {@link Reporter} tells the user. */
public final class Outcome {
  /** Empty if the program could not check. */
  public final Optional<Report> report;

  /** The version of the old release. Empty for {@code links}, which has none. */
  final String baseline;

  final Output output;
  private final SourcePaths paths;

  Outcome(String baseline, Output output, Optional<Report> report, SourcePaths paths) {
    this.baseline = baseline;
    this.output = output;
    this.report = report;
    this.paths = paths;
  }

  String text() {
    if (!report.isPresent()) return output.text;
    // The files' names say little: Ivy leaves the version out, and the new side may be a folder.
    Report json = report.get();
    String text = output.text;
    if (!baseline.isEmpty()) text = text.replace(json.sides("label"), json.sides("version"));
    return paths.rewrite(text, json);
  }
}
