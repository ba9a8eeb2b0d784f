package compatcheck.launcher;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what to check against when a build does not say. */
public final class LastRelease {
  /** The published versions of one module. Build tools resolve a range, but list no versions. */
  public interface Versions {
    boolean has(String version);

    /** In a Maven range, such as {@code (,1.2.0)}. */
    Optional<String> highestIn(String range);
  }

  // 1.2.3+7-1a2b3c4d and 1.2.3-7-g1a2b3c4 are commits after the tag 1.2.3.
  private static final Pattern AFTER_TAG = Pattern.compile("(.+?)[+-]\\d+-g?[0-9a-f]{7,}.*");
  private static final Pattern NUMBERS = Pattern.compile("(\\d+(?:\\.\\d+)*).*");
  private static final Pattern NO_RELEASE = Pattern.compile("(?i).*(snapshot|[+-]g?[0-9a-f]{7}).*");
  private static final Pattern PRE_RELEASE =
      Pattern.compile("(?i).*[\\d.-](alpha|beta|milestone|m|rc|cr|pre|preview)([\\d.-].*)?");
  private static final int MOST_VERSIONS_TRIED = 50;

  private LastRelease() {}

  /**
   * The tag that {@code current} is named after. Or else the last release before it, so that a
   * maintenance branch stays in its series, and its own number too if that is already published.
   */
  public static Set<String> before(String current, Versions versions) {
    Set<String> found = new LinkedHashSet<>();
    part(AFTER_TAG, current).filter(versions::has).ifPresent(found::add);
    if (!found.isEmpty()) return found;

    Optional<String> number = part(NUMBERS, current);
    number.flatMap(bound -> highest("(," + bound + ")", versions)).ifPresent(found::add);
    number.filter(versions::has).ifPresent(found::add);
    // Some builds have a placeholder for a version until they release.
    if (found.isEmpty()) highest("[0,)", versions).ifPresent(found::add);
    return found;
  }

  // A pre-release counts only if there is nothing else.
  private static Optional<String> highest(String range, Versions versions) {
    Optional<String> preRelease = Optional.empty();
    Optional<String> next = versions.highestIn(range);
    for (int tried = 0; next.isPresent(); tried++) {
      String version = next.get();
      if (tried == MOST_VERSIONS_TRIED) {
        throw new CheckException("Cannot find the last release among so many unreleased versions");
      }
      version = part(AFTER_TAG, version).filter(versions::has).orElse(version);
      if (!NO_RELEASE.matcher(version).matches()) {
        if (!PRE_RELEASE.matcher(version).matches()) return Optional.of(version);
        if (!preRelease.isPresent()) preRelease = Optional.of(version);
      }
      next = versions.highestIn("(," + version + ")");
    }
    return preRelease;
  }

  private static Optional<String> part(Pattern pattern, String version) {
    Matcher matcher = pattern.matcher(version);
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
