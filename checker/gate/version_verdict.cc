#include "checker/gate/version_verdict.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "checker/text/unknown_names.h"

namespace compat {
namespace {

Version VersionOf(const ReleaseLabel& release, std::string_view flag) {
  std::optional<Version> version = Version::Parse(release.version);
  if (version) return *std::move(version);
  const std::string_view what = IsBareCommit(release.version) ? "a commit: " : "not a number: ";
  Refuse("--version-scheme needs the version of ", release.label, ", which is ",
         release.version.empty() ? "unknown" : Concat(what, InQuotes(release.version)), "; give ",
         flag);
}

// `20240131`, `2024-01-31` or `2024.01.31`, but not `2024.1.0`.
bool IsDate(const Version& version) {
  const std::vector<uint64_t>& numbers = version.numbers;
  if (numbers.size() == 1) return IsCalendarNumber(numbers[0]);
  return IsCalendarNumber(numbers[0]) && numbers.size() > 2 &&
         IsCalendarNumber((((numbers[0] * 100) + numbers[1]) * 100) + numbers[2]);
}

}  // namespace

VersionStep::VersionStep(const ComparedPair& pair, VersionScheme scheme)
    : pair_(pair),
      scheme_(scheme),
      from_(VersionOf(pair.old_release, "--old-version")),
      to_(VersionOf(pair.new_release, "--new-version")) {
  if (IsDate(to_) && !IsCalendarNumber(from_.Number(0))) {
    Refuse("--version-scheme cannot judge the step from ", pair.old_release.version, " to ",
           pair.new_release.version, ", which is a date; give --new-version");
  }
}

VersionVerdict VersionStep::Judge(Impact needed) const {
  return {.scheme = std::string(NameOf(kVersionSchemes, scheme_)),
          .old_version = pair_.old_release.version,
          .new_version = pair_.new_release.version,
          .allowed = Allows(needed),
          .smallest_allowed = SmallestVersionAllowing(scheme_, from_, needed),
          .module = pair_.module};
}

}  // namespace compat
