#include "repository/cache_locations.h"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include "repository/pom.h"
#include "repository/properties.h"
#include "support/environment.h"
#include "support/file_bytes.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat::classpath {
namespace {

std::filesystem::path Under(const char* variable, std::string_view relative) {
  const std::filesystem::path base = EnvironmentVariable(variable);
  return base.empty() ? base : base / relative;
}

// The value of `-Dname=value` in a variable that holds options for a JVM.
std::string JvmProperty(const char* variable, std::string_view name) {
  const std::string options = EnvironmentVariable(variable);
  for (const std::string_view option : Split(options, ' ')) {
    const auto [key, value] = SplitOnce(option, '=');
    if (key == Concat("-D", name)) return std::string(value);
  }
  return "";
}

std::optional<std::string> SettingsProperty(std::string_view name) {
  if (name == "user.home") return EnvironmentVariable("HOME");
  if (!name.starts_with("env.")) return std::nullopt;
  return EnvironmentVariable(std::string(name.substr(4)).c_str());
}

// The URL's path does not say where the repository starts: it is where the groups are.
void AddMirrorRoots(const std::filesystem::path& directory, int depth,
                    std::vector<std::filesystem::path>& roots) {
  constexpr int kProtocolAndHost = 2;
  constexpr int kDeepestRoot = 7;
  constexpr auto kCommonGroups = std::to_array<std::string_view>({"com", "io", "net", "org"});
  if (!IsDirectory(directory)) return;
  const std::vector<std::string> names = NamesIn(directory);
  if (depth >= kProtocolAndHost) {
    roots.push_back(directory);
    if (std::ranges::find_first_of(names, kCommonGroups) != names.end()) return;
  }
  if (depth == kDeepestRoot) return;
  for (const std::string& name : names) AddMirrorRoots(directory / name, depth + 1, roots);
}

}  // namespace

std::filesystem::path MavenRepositoryLocation() {
  for (const char* variable : {"MAVEN_ARGS", "MAVEN_OPTS"}) {
    if (std::string path = JvmProperty(variable, "maven.repo.local"); !path.empty()) return path;
  }
  const std::string setting =
      ReadLocalRepositorySetting(ReadMetadataOrNothing(Under("HOME", ".m2/settings.xml")));
  if (!setting.empty()) return ExpandProperties(setting, SettingsProperty);
  return Under("HOME", ".m2/repository");
}

std::filesystem::path IvyHomeLocation() {
  if (std::string path = JvmProperty("SBT_OPTS", "sbt.ivy.home"); !path.empty()) return path;
  return Under("HOME", ".ivy2");
}

std::vector<std::filesystem::path> CoursierRepositoryLocations() {
  std::vector<std::filesystem::path> caches = {EnvironmentVariable("COURSIER_CACHE")};
  if (caches.front().empty()) {
    caches = {Under("XDG_CACHE_HOME", "coursier/v1"), Under("HOME", ".cache/coursier/v1"),
              Under("HOME", "Library/Caches/Coursier/v1"), Under("HOME", ".coursier/cache/v1")};
    caches.erase(std::ranges::unique(caches).begin(), caches.end());
  }
  std::vector<std::filesystem::path> roots;
  for (const std::filesystem::path& cache : caches) AddMirrorRoots(cache, 0, roots);
  return roots;
}

}  // namespace compat::classpath
