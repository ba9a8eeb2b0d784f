package compatcheck.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import compatcheck.launcher.CheckException;
import compatcheck.launcher.Output;
import compatcheck.launcher.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Writes the API section of the release notes to target/compat-check/api-changes.md. */
@Mojo(
    name = "changes",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class ChangesMojo extends ComparingMojo {
  @Override
  Optional<String> compare(List<Release> previous, Release current) {
    Release newest = previous.get(previous.size() - 1);
    Output output = checkWithExemptions("changes").changes(newest, current);
    Path notes = workFolder().resolve("api-changes.md");
    try {
      Files.write(notes, reporter("verify").textOf(output).getBytes(UTF_8));
    } catch (IOException failure) {
      throw new CheckException("Cannot write " + notes + ": " + failure.getMessage());
    }
    getLog().info("Wrote " + notes);
    return Optional.empty();
  }
}
