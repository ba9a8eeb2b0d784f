package compatcheck.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The last run in a work folder. It stands for the next one if its inputs are the same. */
final class Memo {
  private static final String FILE = "last-run.txt";

  // With these options the program reads or writes files that the plugin knows nothing of.
  private static final Pattern OTHER_FILES =
      Pattern.compile(
          "(baseline|classpath|java-home|mima-filters|modules|report|used-by)[\"']?\\s*:"
              + "|^-(cp|-(baseline|classpath|old-classpath|new-classpath|java-home|mima-filters"
              + "|exemptions|write-exemptions|report|also-report|used-by))",
          Pattern.MULTILINE);

  private final Path folder;
  private final String inputs;

  Memo(Path folder, List<String> arguments, List<Path> files) {
    this.folder = folder;
    // An exemption can hold until a date.
    StringBuilder inputs = new StringBuilder(LocalDate.now(ZoneOffset.UTC) + "\n");
    inputs.append(Program.javaHome()).append('\n').append(arguments).append('\n');
    files.forEach(file -> stamp(file, inputs));
    this.inputs = inputs.toString();
  }

  /** Of options, a line each, or of a configuration file in any Unicode encoding. */
  static boolean namesOtherFiles(String text) {
    return OTHER_FILES.matcher(text.replace("\0", "")).find();
  }

  private static void stamp(Path root, StringBuilder stamps) {
    if (!Files.exists(root)) return;
    try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : (Iterable<Path>) tree.filter(Files::isRegularFile).sorted()::iterator) {
        stamps.append(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file) + "\n");
      }
    } catch (IOException | UncheckedIOException failure) {
      throw new CheckException("Cannot read " + root, failure);
    }
  }

  Optional<Output> recall() {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) return Optional.empty();
    String last = Disk.read(file);
    return Stream.of(0, 1)
        .filter(status -> last.equals(inputs + status))
        .findFirst()
        .map(status -> Output.read(status, folder));
  }

  void remember(Output output) {
    Disk.write(folder, FILE, inputs + output.status);
  }

  static void forget(Path folder) {
    Disk.delete(folder.resolve(FILE));
  }
}
