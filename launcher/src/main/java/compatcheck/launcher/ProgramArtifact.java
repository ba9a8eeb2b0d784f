package compatcheck.launcher;

import java.util.Locale;

/** The Maven artifact that holds the program for one system. A build tool resolves it. */
public final class ProgramArtifact {
  public static final String GROUP = "compat-check";

  private ProgramArtifact() {}

  /** For this machine, such as {@code compat-check-linux-x86_64}. */
  public static String name() {
    return "compat-check-" + system(System.getProperty("os.name"), System.getProperty("os.arch"));
  }

  /** The program and the launcher are released together. */
  public static String version() {
    String version = ProgramArtifact.class.getPackage().getImplementationVersion();
    if (version == null) throw new CheckException("The manifest of the launcher has no version");
    return version;
  }

  public static String coordinates() {
    return GROUP + ":" + name() + ":" + version();
  }

  static String system(String osName, String osArch) {
    String os = osName.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    // Windows on Arm runs x86-64 programs.
    if (os.startsWith("windows")) return "windows-x86_64";
    if (os.startsWith("mac") || os.startsWith("darwin")) os = "macos";
    String arch = osArch.toLowerCase(Locale.ROOT);
    if (arch.equals("amd64")) arch = "x86_64";
    if (arch.equals("arm64")) arch = "aarch64";
    return os + "-" + arch;
  }
}
