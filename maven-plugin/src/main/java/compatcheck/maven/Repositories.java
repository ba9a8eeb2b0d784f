package compatcheck.maven;

import compatcheck.launcher.CheckException;
import compatcheck.launcher.LastRelease;
import compatcheck.launcher.Release;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.transfer.MetadataNotFoundException;

/** Fetches what is published, with the build's own mirrors and credentials. */
final class Repositories {
  private final RepositorySystem system;
  private final RepositorySystemSession session;
  private final List<RemoteRepository> remotes;

  Repositories(
      RepositorySystem system, RepositorySystemSession session, List<RemoteRepository> remotes) {
    this.system = system;
    // A module of this build must not stand in for a published one of the same version.
    this.session = new DefaultRepositorySystemSession(session).setWorkspaceReader(null);
    this.remotes = remotes;
  }

  /** With the dependencies that its users get. */
  Release fetch(String coordinates, String what) {
    try {
      Dependency wanted = new Dependency(new DefaultArtifact(coordinates), "compile");
      CollectRequest graph = new CollectRequest(Collections.singletonList(wanted), null, remotes);
      List<Artifact> artifacts =
          system
              .resolveDependencies(session, new DependencyRequest(graph, null))
              .getArtifactResults()
              .stream()
              .map(result -> result.getArtifact())
              .collect(Collectors.toList());
      Artifact own =
          artifacts.stream()
              .filter(each -> each.getArtifactId().equals(wanted.getArtifact().getArtifactId()))
              .findFirst()
              .orElseThrow(() -> new CheckException(coordinates + " has moved to another name"));
      List<Path> jars =
          artifacts.stream()
              .filter(each -> each.getExtension().equals("jar"))
              .map(each -> each.getFile().toPath())
              .collect(Collectors.toList());
      return new Release(own.getBaseVersion(), own.getFile().toPath(), jars);
    } catch (RepositoryException | IllegalArgumentException failure) {
      throw new CheckException(
          "Cannot resolve " + what + " " + coordinates + ": " + failure.getMessage());
    }
  }

  /** Of {@code group:artifact}. */
  LastRelease.Versions versionsOf(String module) {
    return new LastRelease.Versions() {
      @Override
      public boolean has(String version) {
        // Maven takes a range of one version on trust, so this one is open below.
        return highestIn("(," + version + "]").filter(version::equals).isPresent();
      }

      @Override
      public Optional<String> highestIn(String range) {
        return highest(new DefaultArtifact(module + ":" + range));
      }
    };
  }

  private Optional<String> highest(Artifact range) {
    try {
      VersionRangeResult found =
          system.resolveVersionRange(session, new VersionRangeRequest(range, remotes, null));
      for (Exception failure : found.getExceptions()) {
        // An older release must not stand in for one that is only out of reach.
        if (!(failure instanceof MetadataNotFoundException)) throw cannotList(range, failure);
      }
      return Optional.ofNullable(found.getHighestVersion()).map(Object::toString);
    } catch (RepositoryException failure) {
      throw cannotList(range, failure);
    }
  }

  private static CheckException cannotList(Artifact range, Exception failure) {
    String what = "the last release of " + range.getArtifactId();
    return new CheckException("Cannot look for " + what + ": " + failure.getMessage());
  }
}
