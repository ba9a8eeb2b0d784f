#include "repository/baseline.h"

#include <filesystem>
#include <optional>
#include <string_view>
#include <utility>

#include "repository/download.h"
#include "repository/local_caches.h"
#include "repository/pom.h"
#include "support/byte_cursor.h"
#include "support/file_bytes.h"
#include "support/text_pieces.h"
#include "support/version_order.h"

namespace compat::classpath {
namespace {

std::optional<Baseline> CachedBaseline(const Coordinates& coordinates) {
  std::optional<std::string> jar = LocalCaches::OfThisUser().FindJar(coordinates);
  if (!jar) return std::nullopt;
  return Baseline{coordinates, *std::move(jar)};
}

std::optional<Baseline> NewestCachedBaseline(Coordinates module) {
  for (const std::string& version : LocalCaches::OfThisUser().Versions(module)) {
    if (!Contains(version, "SNAPSHOT")) module.version = version;
  }
  return CachedBaseline(module);
}

// From `artifact-1.2.jar`, as Coursier lists it.
std::optional<Baseline> ListedBaseline(Coordinates wanted, const Download& download) {
  const std::string prefix = wanted.artifact + '-';
  for (const std::string& jar : download.jars) {
    const std::string name = std::filesystem::path(jar).stem();
    if (!name.starts_with(prefix)) continue;
    const std::string version = name.substr(prefix.size());
    if (wanted.version == kLatestRelease ? !LeadingNumber(version) : version != wanted.version) {
      continue;
    }
    wanted.version = version;
    if (auto cached = CachedBaseline(wanted)) return cached;
    Baseline baseline{wanted, jar, download.jars};
    std::erase(baseline.dependencies, jar);
    return baseline;
  }
  return std::nullopt;
}

// A newer version in the cache may be one that was only installed there.
std::optional<Baseline> LatestByMavenMetadata(Coordinates module) {
  module.version.clear();
  for (const auto& file : LocalCaches::OfThisUser().RemoteMetadataFiles(module)) {
    std::string release = ReadLatestRelease(ReadMetadataOrNothing(file));
    if (std::is_gt(CompareVersions(release, module.version))) module.version = std::move(release);
  }
  return CachedBaseline(module);
}

Download DownloadIfAllowed(const Coordinates& wanted, const DownloadOptions& options) {
  if (options.offline) return {.failure = "--offline forbids downloading it"};
  return DownloadRelease(wanted, options.show_progress);
}

[[noreturn]] void CannotHave(const Download& download) {
  Refuse("it is in no local Maven, Ivy or Coursier cache, and ",
         download.failure.empty() ? "the download left no jar for it" : download.failure);
}

Baseline FindLatestBaseline(const Coordinates& wanted, const DownloadOptions& options) {
  const Download download = DownloadIfAllowed(wanted, options);
  if (download.failure.empty()) {
    if (auto listed = ListedBaseline(wanted, download)) return *listed;
    if (auto recorded = LatestByMavenMetadata(wanted)) return *recorded;
  }
  std::optional<Baseline> cached = NewestCachedBaseline(wanted);
  if (!cached) CannotHave(download);
  if (!download.failure.empty()) {
    cached->warning = Concat(wanted.ToString(), " is taken to be ", cached->coordinates.version,
                             ", the newest in the local caches, because ", download.failure);
  }
  return *cached;
}

}  // namespace

Baseline FindBaseline(const Coordinates& wanted, const DownloadOptions& options) {
  if (wanted.version == kLatestRelease) return FindLatestBaseline(wanted, options);
  if (auto cached = CachedBaseline(wanted)) return *cached;
  const Download download = DownloadIfAllowed(wanted, options);
  if (!download.failure.empty()) CannotHave(download);
  if (auto downloaded = CachedBaseline(wanted)) return *downloaded;
  if (auto listed = ListedBaseline(wanted, download)) return *listed;
  CannotHave(download);
}

}  // namespace compat::classpath
