#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace compat {

// `1.2.3`, `v1.2`, `2.0.0-RC1`, `33.5.0-jre`, `1.0.0+7-1a2b3c4d`. Build metadata, a commit,
// and a qualifier that does not mark a pre-release play no part in the order.
struct Version {
  std::vector<uint64_t> numbers;
  std::string pre_release;  // In lower case: `rc1`. Empty for a release.
  // It names a commit after the tag of this version, as sbt-dynver, sbt-typelevel, Mill and
  // `git describe` do. So it says nothing of the number that the next release will get.
  bool is_untagged = false;

  // Nothing for a bare commit hash, even one that starts with a digit.
  static std::optional<Version> Parse(std::string_view text);

  // A missing number is 0.
  uint64_t Number(size_t place) const { return place < numbers.size() ? numbers[place] : 0; }
  bool IsPreRelease() const { return !pre_release.empty(); }

  friend std::weak_ordering operator<=>(const Version& a, const Version& b);
  friend bool operator==(const Version& a, const Version& b) { return std::is_eq(a <=> b); }
};

// `7a3b9c1` or `3f2a1bc-SNAPSHOT`: what a build is called that knows of no tag.
bool IsBareCommit(std::string_view text);

// Whether a number in a version may as well be a year, or a day such as 20240131.
bool IsCalendarNumber(uint64_t number);

// Where the numbers first differ, if they do.
std::optional<size_t> FirstDifference(const Version& a, const Version& b);

}  // namespace compat
