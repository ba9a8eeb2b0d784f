#include "checker/versions/version_scheme.h"

#include <algorithm>
#include <cstddef>

#include "support/text.h"

namespace compat {
namespace {

constexpr size_t kUsualNumberCount = 3;

// What raising the number at `place` of `from` allows.
Impact AllowedByRaising(VersionScheme scheme, const Version& from, size_t place) {
  const bool is_initial = from.Number(0) == 0;
  if (scheme == VersionScheme::kStrict) return Impact::kBinaryBreak;
  if (scheme == VersionScheme::kSemverSpec && is_initial) return Impact::kBinaryBreak;
  const size_t minor_place = scheme == VersionScheme::kPvp || is_initial ? 2 : 1;
  if (place != minor_place) return place < minor_place ? Impact::kBinaryBreak : Impact::kNone;
  return scheme == VersionScheme::kPvp && !is_initial ? Impact::kAddition : Impact::kSourceBreak;
}

// The number that was raised to get to `version`: its last that is not 0.
size_t LastRaisedPlace(const Version& version) {
  size_t place = version.numbers.size() - 1;
  while (place > 0 && version.numbers[place] == 0) --place;
  return place;
}

std::optional<Impact> AllowedBetweenReleases(VersionScheme scheme, const Version& from,
                                             const Version& to) {
  if (to < from) return std::nullopt;
  Impact allowed = Impact::kNone;
  if (const auto place = FirstDifference(from, to)) {
    allowed = AllowedByRaising(scheme, from, *place);
  }
  // 2.0.0-RC1 is still on its way to 2.0.0, and promises no more than the release before it did.
  if (from.IsPreRelease() && (from != to || to.is_untagged)) {
    allowed = std::max(allowed, AllowedByRaising(scheme, from, LastRaisedPlace(from)));
  }
  return allowed;
}

}  // namespace

std::optional<Impact> AllowedImpact(VersionScheme scheme, const Version& from, const Version& to) {
  if (!to.is_untagged) return AllowedBetweenReleases(scheme, from, to);
  // Its release has no number yet. An addition can wait for one; a break cannot, unless even the
  // next patch release would allow it.
  return std::max(
      {Impact::kAddition, AllowedByRaising(scheme, from, kUsualNumberCount - 1),
       AllowedBetweenReleases(scheme, from, std::max(to, from)).value_or(Impact::kNone)});
}

std::string SmallestVersionAllowing(VersionScheme scheme, const Version& from, Impact needed) {
  Version next{.numbers = from.numbers};
  next.numbers.resize(std::max(next.numbers.size(), kUsualNumberCount));
  // Ends at the latest with the first number, whose raising allows everything.
  for (size_t place = next.numbers.size();
       next == from || AllowedImpact(scheme, from, next) < needed;) {
    if (place < next.numbers.size()) next.numbers[place] = 0;
    ++next.numbers[--place];
  }
  return Join(next.numbers, ".");
}

}  // namespace compat
