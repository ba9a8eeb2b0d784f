package compatcheck.maven;

import compatcheck.launcher.Check;
import compatcheck.launcher.Release;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Fails if this module's class path does not link. */
@Mojo(
    name = "links",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class LinksMojo extends ModuleMojo {
  @Override
  List<String> scopes() {
    return Arrays.asList("compile", "provided", "system", "runtime");
  }

  @Override
  Optional<String> run(Release current) {
    if (current.isJarWithoutClasses()) return skipped("it has no classes");
    Check check =
        check("links").exemptions(Paths.get("compat-check-links.yml")).options(optionsForOneRun());
    if (accept) check.accepting();
    return reporter("package compat-check:links")
        .report(Collections.singletonList(check.links(current)));
  }
}
