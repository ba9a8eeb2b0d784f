package compatcheck.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small text files, with failures worded for the user. */
final class Disk {
  private Disk() {}

  static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException failure) {
      throw new CheckException("Cannot read " + file, failure);
    }
  }

  /** Leaves a file that has this text alone, so that its time says when it last changed. */
  static Path write(Path folder, String name, String text) {
    Path file = inFolder(folder, name);
    try {
      boolean isSame = Files.exists(file) && read(file).equals(text);
      return isSame ? file : Files.write(file, text.getBytes(UTF_8));
    } catch (IOException failure) {
      throw new CheckException("Cannot write " + file, failure);
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException failure) {
      throw new CheckException("Cannot delete " + file, failure);
    }
  }

  /** Makes the folder if need be. */
  static Path inFolder(Path folder, String name) {
    try {
      return Files.createDirectories(folder).resolve(name);
    } catch (IOException failure) {
      throw new CheckException("Cannot create " + folder, failure);
    }
  }
}
