#include "checker/gate/version_verdict.h"

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "checker/text/unknown_names.h"

namespace compat {
namespace {

Bump BumpFor(const ReportedFinding& reported) {
  if (reported.finding.IsHazard()) return Bump::kPatch;
  const bool breaks_builds = reported.finding.levels.HasAny({Level::kBinary, Level::kTasty});
  return breaks_builds && reported.direction == Direction::kBackward ? Bump::kMajor : Bump::kMinor;
}

Version VersionOf(const ReleaseLabel& release, std::string_view flag) {
  std::optional<Version> version = Version::Parse(release.version);
  if (version) return *std::move(version);
  Refuse("--version-scheme needs the version of ", release.label, ", which is ",
         release.version.empty() ? "unknown" : Concat("not a number: ", InQuotes(release.version)),
         "; give ", flag);
}

}  // namespace

Bump RequiredBump(const ComparedPair& pair) {
  Bump bump = pair.addition_count == 0 ? Bump::kPatch : Bump::kMinor;
  for (const ReportedFinding& reported : pair.findings) bump = std::max(bump, BumpFor(reported));
  return bump;
}

VersionVerdict JudgeVersions(const ComparedPair& pair, VersionScheme scheme, Bump needed) {
  const Version from = VersionOf(pair.old_release, "--old-version");
  const Version to = VersionOf(pair.new_release, "--new-version");
  return {.scheme = std::string(NameOf(kVersionSchemes, scheme)),
          .old_version = pair.old_release.version,
          .new_version = pair.new_release.version,
          .allowed = AllowedBump(scheme, from, to) >= needed,
          .smallest_allowed = SmallestVersionAllowing(scheme, from, needed),
          .module = pair.module};
}

}  // namespace compat
