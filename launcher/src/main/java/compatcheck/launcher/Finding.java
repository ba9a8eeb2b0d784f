package compatcheck.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A break or a hazard of the report. */
public final class Finding {
  /** A problem that MiMa reports for the same change. */
  public static final class Alias {
    public final String kind;
    public final String name;

    private Alias(Json json) {
      kind = json.text("kind");
      name = json.text("name");
    }
  }

  private final Json json;

  Finding(Json json) {
    this.json = json;
  }

  public String symbol() {
    return json.text("symbol");
  }

  public List<String> levels() {
    return json.texts("levels");
  }

  public boolean isForward() {
    return json.text("direction").equals("forward");
  }

  public List<Alias> mimaAliases() {
    return json.list("aliases").stream()
        .filter(alias -> alias.text("tool").equals("mima"))
        .map(Alias::new)
        .collect(Collectors.toList());
  }

  /** Whether an exemption for this finding would cover the other too. */
  public boolean isNamedLike(Finding other) {
    return Stream.of("symbol", "signature", "rule", "direction")
        .allMatch(key -> json.text(key).equals(other.json.text(key)));
  }

  public boolean fails() {
    return json.text("standing").equals("fails");
  }

  boolean isAllowedByVersion() {
    return json.text("standing").equals("allowed-by-version");
  }

  Stream<String> sourceFiles() {
    return Stream.concat(Stream.of(json.get("location")), json.list("used_by").stream())
        .map(place -> place.text("file"))
        .filter(file -> !file.isEmpty());
  }

  /** The entry that exempts this finding, and no other overload, as a YAML mapping. */
  String exemption(String reason) {
    String signature = json.text("signature");
    return String.format(
        "{symbol: %s, %srule: %s, direction: %s, reason: %s}",
        Json.quote(withoutWildcards(symbol())),
        signature.isEmpty() ? "" : "signature: " + Json.quote(signature) + ", ",
        json.text("rule"),
        json.text("direction"),
        Json.quote(reason));
  }

  private static String withoutWildcards(String symbol) {
    StringBuilder pattern = new StringBuilder();
    for (byte each : symbol.getBytes(UTF_8)) {
      boolean isPlain = each == '.' || (each > 0 && Character.isLetterOrDigit(each));
      pattern.append(isPlain ? String.valueOf((char) each) : String.format("\\x%02x", each));
    }
    return pattern.toString();
  }
}
