package compatcheck.launcher;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How the user of a build tool does what the program's advice does with a flag. It goes by the
 * flags, which are promised, and not by the sentences around them, which are not.
 */
public final class Advice {
  private static final Pattern FLAG =
      Pattern.compile("(?<![\\w`-])(--write-exemptions(?: \\S+\\.ya?ml)?|--[a-z]+(?:-[a-z]+)*)");
  private static final String FOR_ONE_RUN =
      "--expand --strict --fail-on-hazards --show-additions --verbose --old-version --new-version";

  final String accept;
  private final String runWith;
  private final Map<String, String> settings = new HashMap<>();

  /** {@code runWith} followed by a flag runs the check once with that flag. */
  public Advice(String accept, String runWith) {
    this.accept = accept;
    this.runWith = runWith;
    for (String flag : FOR_ONE_RUN.split(" ")) settings.put(flag, with(flag));
  }

  /** Names the build's own setting for a flag. */
  public Advice instead(String flag, String setting) {
    settings.put(flag, setting);
    return this;
  }

  String with(String flag) {
    return "`" + runWith + flag + "`";
  }

  String rewrite(String text) {
    Matcher flags = FLAG.matcher(text);
    StringBuffer rewritten = new StringBuffer();
    while (flags.find()) {
      String flag = flags.group();
      String words =
          flag.startsWith("--write-exemptions")
              ? "`" + accept + "`"
              : settings.getOrDefault(flag, flag);
      flags.appendReplacement(rewritten, Matcher.quoteReplacement(words));
    }
    return flags.appendTail(rewritten).toString();
  }
}
