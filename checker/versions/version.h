#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace compat {

// `1.2.3`, `v1.2`, `2.0.0-RC1`, `33.5.0-jre`, `1.0.0+7-1a2b3c`. Build metadata, and a qualifier
// that does not mark a pre-release, play no part in the order.
struct Version {
  std::vector<uint64_t> numbers;
  std::string pre_release;  // In lower case: `rc1`. Empty for a release.

  static std::optional<Version> Parse(std::string_view text);

  // A missing number is 0.
  uint64_t Number(size_t place) const { return place < numbers.size() ? numbers[place] : 0; }
  bool IsPreRelease() const { return !pre_release.empty(); }

  friend std::weak_ordering operator<=>(const Version& a, const Version& b);
  friend bool operator==(const Version& a, const Version& b) { return std::is_eq(a <=> b); }
};

// Where the numbers first differ, if they do.
std::optional<size_t> FirstDifference(const Version& a, const Version& b);

}  // namespace compat
