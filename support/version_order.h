#pragma once

#include <compare>
#include <string_view>

// Versions as repositories order them.

namespace compat {

// 1.0-M1 < 1.0-RC2 < 1.0-SNAPSHOT < 1.0 = 1.0.0 < 1.0-jre < 1.0.1 < 1.10
std::weak_ordering CompareVersions(std::string_view a, std::string_view b);

inline bool IsOlderVersion(std::string_view a, std::string_view b) {
  return std::is_lt(CompareVersions(a, b));
}

// `rc1` and `1a2b-snapshot` do, and `jre` does not. The qualifier is in lower case.
bool MarksPreRelease(std::string_view qualifier);

bool IsVersionRange(std::string_view text);

// Maven's `[1.0,2.0)`, `[1.5]` and unions of them, and Ivy's `1.2.+`.
bool IsInVersionRange(std::string_view version, std::string_view range);

}  // namespace compat
