package compatcheck.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one run of the program printed, and how it ended. */
public final class Output {
  static final String STANDARD = "stdout.txt";
  static final String DIAGNOSTICS = "stderr.txt";

  public final int status;
  public final String text;
  final List<String> diagnostics;

  private Output(int status, String text, String diagnostics) {
    this.status = status;
    this.text = text;
    this.diagnostics =
        Stream.of(diagnostics.split("\\R")).filter(s -> !s.isEmpty()).collect(Collectors.toList());
  }

  static Output read(int status, Path folder) {
    return new Output(
        status, Disk.read(folder.resolve(STANDARD)), Disk.read(folder.resolve(DIAGNOSTICS)));
  }
}
