#include "checker/versions/version_scheme.h"

#include <algorithm>
#include <cstddef>

#include "support/text.h"

namespace compat {
namespace {

constexpr size_t kUsualNumberCount = 3;

// What raising the number at `place` of `from` allows.
Bump AllowedByRaising(VersionScheme scheme, const Version& from, size_t place) {
  const bool is_initial = from.Number(0) == 0;
  if (scheme == VersionScheme::kStrict) return Bump::kMajor;
  if (scheme == VersionScheme::kSemverSpec && is_initial) return Bump::kMajor;
  const size_t minor_place = scheme == VersionScheme::kPvp || is_initial ? 2 : 1;
  if (place == minor_place) return Bump::kMinor;
  return place < minor_place ? Bump::kMajor : Bump::kPatch;
}

// The number that was raised to get to `version`: its last that is not 0.
size_t LastRaisedPlace(const Version& version) {
  size_t place = version.numbers.size() - 1;
  while (place > 0 && version.numbers[place] == 0) --place;
  return place;
}

}  // namespace

std::optional<Bump> AllowedBump(VersionScheme scheme, const Version& from, const Version& to) {
  if (to < from) return std::nullopt;
  Bump allowed = Bump::kPatch;
  if (const auto place = FirstDifference(from, to)) {
    allowed = AllowedByRaising(scheme, from, *place);
  }
  // 2.0.0-RC1 is still on its way to 2.0.0, and promises no more than the release before it did.
  if (from.IsPreRelease() && from != to) {
    allowed = std::max(allowed, AllowedByRaising(scheme, from, LastRaisedPlace(from)));
  }
  return allowed;
}

std::string SmallestVersionAllowing(VersionScheme scheme, const Version& from, Bump needed) {
  Version next{.numbers = from.numbers};
  next.numbers.resize(std::max(next.numbers.size(), kUsualNumberCount));
  // Ends at the latest with the first number, whose raising allows everything.
  for (size_t place = next.numbers.size();
       next == from || AllowedBump(scheme, from, next) < needed;) {
    if (place < next.numbers.size()) next.numbers[place] = 0;
    ++next.numbers[--place];
  }
  return Join(next.numbers, ".");
}

}  // namespace compat
