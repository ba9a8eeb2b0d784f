package compatcheck.launcher;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Puts the questions of test_launcher.py to the launcher. */
public final class LauncherProbe {
  public static void main(String[] words) {
    List<String> rest = Arrays.asList(words).subList(2, words.length);
    if (words[0].equals("system")) System.out.print(ProgramArtifact.system(words[1], words[2]));
    if (words[0].equals("last")) System.out.print(LastRelease.before(words[1], inOrder(rest)));
    if (words[0].equals("quote")) System.out.print(Json.quote(Json.parse(words[1]).text("key")));
  }

  /** Oldest first. A version in brackets has its place in the order, but is not published. */
  private static LastRelease.Versions inOrder(List<String> versions) {
    return new LastRelease.Versions() {
      @Override
      public boolean has(String version) {
        return versions.contains(version);
      }

      @Override
      public Optional<String> highestIn(String range) {
        String bound = range.substring(2, range.length() - 1);
        return versions.stream()
            .takeWhile(each -> !each.equals(bound) && !each.equals("[" + bound + "]"))
            .filter(each -> !each.startsWith("["))
            .reduce((lower, higher) -> higher);
      }
    };
  }
}
