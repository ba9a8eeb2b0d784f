#include "repository/baseline.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "repository/artifact_names.h"
#include "repository/artifact_paths.h"
#include "repository/download.h"
#include "repository/effective_poms.h"
#include "repository/local_caches.h"
#include "repository/pom.h"
#include "support/errors.h"
#include "support/files.h"
#include "support/text_pieces.h"
#include "support/version_order.h"

namespace compat::repository {
namespace {

std::optional<Baseline> CachedBaseline(Coordinates release, bool prefers_published,
                                       const LocalCaches& caches = LocalCaches::OfThisUser()) {
  if (!caches.FindJar(release)) release = EffectivePoms(caches, 0).Relocated(release);
  std::vector<std::string> jars = caches.FindAllJars(release);
  if (jars.empty()) return std::nullopt;
  if (prefers_published) std::ranges::stable_sort(jars, {}, IsInstalledLocally);
  return Baseline{release, jars.front(), {}, {}, IsInstalledLocally(jars.front())};
}

std::optional<Baseline> NewestDownloadedBaseline(Coordinates module) {
  const LocalCaches caches = LocalCaches::OfThisUser();
  std::optional<Baseline> newest;
  for (const std::string& version : caches.Versions(module)) {
    if (Contains(version, "SNAPSHOT")) continue;
    module.version = version;
    std::optional<Baseline> cached = CachedBaseline(module, /*prefers_published=*/true, caches);
    if (cached && !cached->is_installed_locally) newest = std::move(cached);
  }
  return newest;
}

// Among the jars that Coursier lists.
std::optional<Baseline> ListedBaseline(Coordinates wanted, const Download& download) {
  const auto jar = std::ranges::find_if(download.jars, [&](const std::string& path) {
    const Coordinates named = CoordinatesInPath(path);
    return named.artifact == wanted.artifact &&
           (wanted.version == kLatestRelease ||
            WithoutTimeStamp(named.version) == WithoutTimeStamp(wanted.version));
  });
  if (jar == download.jars.end()) return std::nullopt;
  if (wanted.version == kLatestRelease) wanted.version = CoordinatesInPath(*jar).version;
  Baseline baseline{wanted, *jar, {}, {}, IsInstalledLocally(*jar)};
  if (std::ranges::count(LocalCaches::OfThisUser().FindAllJars(wanted), *jar) == 0) {
    baseline.dependencies = download.jars;
    std::erase(baseline.dependencies, *jar);
  }
  return baseline;
}

// Maven's own answer to RELEASE may be a version that was only installed. Empty if unknown.
std::string LatestByRemoteMetadata(const Coordinates& module) {
  std::string latest;
  for (const auto& file : LocalCaches::OfThisUser().RemoteMetadataFiles(module)) {
    std::string release = ReadLatestRelease(ReadMetadataOrNothing(file));
    if (IsPlainWord(release) && (latest.empty() || IsOlderVersion(latest, release))) {
      latest = std::move(release);
    }
  }
  return latest;
}

class BaselineSearch {
 public:
  BaselineSearch(const Coordinates& wanted, const DownloadOptions& options)
      : wanted_(wanted), options_(options) {
    if (!options.offline) downloaders_ = Downloaders();
  }

  Baseline Exact() {
    if (auto cached = CachedBaseline(wanted_, options_.prefers_published)) return *cached;
    // A download that failed over a dependency may have left the jar all the same.
    const auto left_by = [&](const Downloader& /*unused*/, const Download& download) {
      std::optional<Baseline> cached = CachedBaseline(wanted_, options_.prefers_published);
      return cached ? cached : ListedBaseline(wanted_, download);
    };
    if (auto downloaded = TryDownloaders(left_by)) return *downloaded;
    Refuse("it is in no local Maven, Ivy or Coursier cache, and ", WhyNotDownloaded());
  }

  Baseline Latest() {
    const auto left_by = [&](const Downloader& downloader, const Download& download) {
      return download.failure.empty() ? PublishedLatest(downloader, download) : std::nullopt;
    };
    if (auto downloaded = TryDownloaders(left_by)) return *downloaded;
    if (!failures_.empty()) {
      Refuse("no repository told its latest release: ", WhyNotDownloaded(),
             "; name the version, or take the newest in the local caches with --offline");
    }
    std::optional<Baseline> guess = NewestDownloadedBaseline(wanted_);
    if (!guess) {
      Refuse(
          "it is in no local Maven, Ivy or Coursier cache, but for snapshots and local "
          "installs, and ",
          WhyNotDownloaded());
    }
    guess->is_guess = true;
    guess->warning = Concat(wanted_.ToString(), " is taken to be ", guess->coordinates.version,
                            ", the newest in the local caches, because ", WhyNotDownloaded());
    return *guess;
  }

 private:
  template <typename LeftBy>
  std::optional<Baseline> TryDownloaders(LeftBy left_by) {
    for (const Downloader& downloader : downloaders_) {
      if (!downloader.with_dependencies && failures_.empty()) break;
      const Download download = downloader.Fetch(wanted_, options_.show_progress);
      const bool failed = !download.failure.empty();
      if (failed && downloader.with_dependencies) failures_.push_back(download.failure);
      if (std::optional<Baseline> found = left_by(downloader, download)) {
        if (failed || !downloader.with_dependencies) {
          found->warning =
              Concat(found->coordinates.ToString(),
                     " was downloaded without some of its dependencies: ", WhyNotDownloaded());
        }
        return found;
      }
      if (download.timed_out) break;
    }
    return std::nullopt;
  }

  std::optional<Baseline> PublishedLatest(Downloader downloader, const Download& download) {
    std::optional<Baseline> found = ListedBaseline(wanted_, download);
    if (found && found->is_installed_locally) {
      downloader.ignores_local_installs = true;
      const Download again = downloader.Fetch(wanted_, options_.show_progress);
      if (!again.failure.empty()) failures_.push_back(again.failure);
      found = ListedBaseline(wanted_, again);
    } else if (downloader.tool == Downloader::Tool::kMaven) {
      const Coordinates latest{wanted_.group, wanted_.artifact, LatestByRemoteMetadata(wanted_)};
      if (latest.version.empty()) return std::nullopt;
      found = BaselineSearch(latest,
                             {.show_progress = options_.show_progress, .prefers_published = true})
                  .Exact();
    }
    if (found && found->is_installed_locally) {
      Refuse("the only copy of ", found->coordinates.version,
             " here was installed by a local "
             "build; delete ",
             found->jar, " to have the published one downloaded");
    }
    return found;
  }

  std::string WhyNotDownloaded() const {
    if (options_.offline) return "--offline forbids downloading it";
    if (downloaders_.empty()) return "neither cs nor mvn is on the PATH to download it";
    return failures_.empty() ? "the download left no jar for it" : Join(failures_, "; ");
  }

  const Coordinates& wanted_;
  DownloadOptions options_;
  std::vector<Downloader> downloaders_;
  std::vector<std::string> failures_;
};

}  // namespace

Baseline FindBaseline(const Coordinates& wanted, const DownloadOptions& options) {
  BaselineSearch search(wanted, options);
  return wanted.version == kLatestRelease ? search.Latest() : search.Exact();
}

}  // namespace compat::repository
