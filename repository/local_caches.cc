#include "repository/local_caches.h"

#include <algorithm>
#include <set>
#include <utility>

#include "repository/cache_locations.h"
#include "support/file_bytes.h"
#include "support/text.h"
#include "support/text_pieces.h"
#include "support/version_order.h"

namespace compat::classpath {

std::filesystem::path LocalCaches::Root::ModuleDirectory(const Coordinates& module) const {
  std::string group = module.group;
  if (layout == Layout::kMaven) std::ranges::replace(group, '.', '/');
  return path / group / module.artifact;
}

std::vector<std::string> LocalCaches::Root::JarNames(const Coordinates& c,
                                                     std::string_view classifier) const {
  const std::string end = classifier.empty() ? ".jar" : Concat('-', classifier, ".jar");
  const std::string versioned = Concat(c.artifact, '-', c.version, end);
  if (layout == Layout::kMaven) return {Concat(c.version, '/', versioned)};
  if (layout == Layout::kIvyCache) return {"jars/" + versioned, "bundles/" + versioned};
  return {Concat(c.version, "/jars/", c.artifact, end),
          Concat(c.version, "/bundles/", c.artifact, end)};
}

std::vector<std::string> LocalCaches::Root::PomNames(const Coordinates& c) const {
  if (layout == Layout::kMaven) return {Concat(c.version, '/', c.artifact, '-', c.version, ".pom")};
  if (layout == Layout::kIvyCache) {
    return {Concat("ivy-", c.version, ".xml"), Concat("ivy-", c.version, ".xml.original")};
  }
  return {Concat(c.version, "/poms/", c.artifact, ".pom"), Concat(c.version, "/ivys/ivy.xml")};
}

std::vector<std::string> LocalCaches::Root::VersionCandidates(const Coordinates& module) const {
  if (layout != Layout::kIvyCache) return NamesIn(ModuleDirectory(module));
  std::vector<std::string> versions;
  const std::string prefix = module.artifact + '-';
  for (const char* folder : {"jars", "bundles"}) {
    for (const std::string_view name : NamesIn(ModuleDirectory(module) / folder)) {
      // A sources jar would pass for a version of its own.
      if (name.starts_with(prefix) && !name.ends_with("-sources.jar")) {
        versions.emplace_back(WithoutExtension(name.substr(prefix.size())));
      }
    }
  }
  return versions;
}

LocalCaches LocalCaches::OfThisUser() {
  LocalCaches caches;
  caches.maven_repository_ = MavenRepositoryLocation();
  caches.AddRoot(caches.maven_repository_, Layout::kMaven);
  if (const std::filesystem::path ivy = IvyHomeLocation(); !ivy.empty()) {
    caches.AddRoot(ivy / "local", Layout::kIvyLocal);
    caches.AddRoot(ivy / "cache", Layout::kIvyCache);
  }
  for (auto& mirror : CoursierRepositoryLocations()) caches.AddRoot(mirror, Layout::kMaven);
  return caches;
}

void LocalCaches::AddRoot(std::filesystem::path path, Layout layout) {
  if (IsDirectory(path) && std::ranges::count(roots_, path, &Root::path) == 0) {
    roots_.push_back({std::move(path), layout});
  }
}

void LocalCaches::AddRepositoryAround(const std::filesystem::path& jar,
                                      const Coordinates& coordinates) {
  if (!coordinates.IsComplete()) return;
  const std::string below =
      Root{"/", Layout::kMaven}.ModuleDirectory(coordinates) / coordinates.version;
  const std::string directory = jar.parent_path();
  if (directory.ends_with(below)) {
    AddRoot(directory.substr(0, directory.size() - below.size()), Layout::kMaven);
  }
}

template <typename Names>
std::optional<std::string> LocalCaches::FindFile(const Coordinates& coordinates,
                                                 Names names) const {
  if (!coordinates.IsComplete()) return std::nullopt;
  for (const Root& root : roots_) {
    const std::filesystem::path directory = root.ModuleDirectory(coordinates);
    for (const std::string& name : names(root)) {
      if (IsFile(directory / name)) return directory / name;
    }
  }
  return std::nullopt;
}

std::optional<std::string> LocalCaches::FindJar(const Coordinates& coordinates,
                                                std::string_view classifier) const {
  if (!classifier.empty() && !IsPlainWord(classifier)) return std::nullopt;
  return FindFile(coordinates,
                  [&](const Root& root) { return root.JarNames(coordinates, classifier); });
}

std::optional<std::string> LocalCaches::FindPom(const Coordinates& coordinates) const {
  return FindFile(coordinates, [&](const Root& root) { return root.PomNames(coordinates); });
}

std::vector<std::string> LocalCaches::Versions(const Coordinates& module) const {
  if (!IsPlainWord(module.group) || !IsPlainWord(module.artifact)) return {};
  std::set<std::string> found;
  for (const Root& root : roots_) {
    for (const std::string& version : root.VersionCandidates(module)) {
      if (FindJar({module.group, module.artifact, version})) found.insert(version);
    }
  }
  std::vector<std::string> versions(found.begin(), found.end());
  std::ranges::sort(versions, [](const std::string& a, const std::string& b) {
    const std::weak_ordering order = CompareVersions(a, b);
    return std::is_eq(order) ? a < b : std::is_lt(order);
  });
  return versions;
}

std::vector<std::filesystem::path> LocalCaches::RemoteMetadataFiles(
    const Coordinates& module) const {
  const auto directory = Root{maven_repository_, Layout::kMaven}.ModuleDirectory(module);
  std::vector<std::filesystem::path> files;
  for (const std::string& name : NamesIn(directory)) {
    if (name.starts_with("maven-metadata-") && name.ends_with(".xml") &&
        name != "maven-metadata-local.xml") {
      files.push_back(directory / name);
    }
  }
  return files;
}

}  // namespace compat::classpath
