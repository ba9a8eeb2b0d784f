package compatcheck.launcher;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a plugin needs of the JSON report, which schemas/report.schema.json describes. */
public final class Report {
  private final Json json;

  Report(String text) {
    json = Json.parse(text);
  }

  /** The breaks, likely or not, and the hazards, that no exemption covers. */
  public List<Finding> findings() {
    return Stream.of("findings", "unlikely", "hazards")
        .flatMap(key -> json.list(key).stream())
        .map(Finding::new)
        .collect(Collectors.toList());
  }

  /** Whether {@code --write-exemptions} would add an entry. */
  public boolean hasSomethingToAccept() {
    return findings().stream().anyMatch(each -> each.fails() || each.isAllowedByVersion());
  }

  boolean hasFailingFinding() {
    return findings().stream().anyMatch(Finding::fails);
  }

  boolean listsAdditions() {
    return json.has("additions");
  }

  /** Of a list such as {@code hazards}. */
  int count(String key) {
    return json.list(key).size();
  }

  /** As the text report names the sides, with {@code label}, or with {@code version}. */
  String sides(String key) {
    return Stream.of("old_releases", "new_releases")
        .flatMap(side -> json.list(side).stream())
        .map(release -> release.text(release.text(key).isEmpty() ? "label" : key))
        .collect(Collectors.joining(" -> "));
  }

  /** The smallest version that would pass, if the version scheme refuses the present one. */
  Optional<String> versionNeeded() {
    return json.list("versions").stream()
        .filter(verdict -> verdict.text("allowed").equals("false"))
        .map(verdict -> verdict.text("smallest_allowed"))
        .findFirst();
  }

  /** The place, as {@code file:line}, of each exemption that covers a finding. */
  public Set<String> usedExemptions() {
    return json.list("exempted").stream()
        .flatMap(each -> Stream.of(each.text("exempted_by").split("(?<=:\\d{1,9}), ")))
        .collect(Collectors.toSet());
  }

  /** A warning for each, by its place. */
  Map<String, String> unusedExemptions() {
    return exemptions("unused_exemptions", "is unused: it matched nothing");
  }

  Collection<String> expiredExemptions() {
    return exemptions("expired_exemptions", "has expired, and no longer applies").values();
  }

  private Map<String, String> exemptions(String key, String state) {
    Map<String, String> warnings = new LinkedHashMap<>();
    for (Json each : json.list(key)) {
      String place = each.text("file") + ":" + each.text("line");
      warnings.put(place, place + ": The exemption for " + each.text("symbol") + " " + state + ".");
    }
    return warnings;
  }
}
