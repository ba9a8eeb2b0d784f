#include "checker/versions/scala_version.h"

#include <algorithm>
#include <array>

#include "checker/text/unknown_names.h"

namespace compat {
namespace {

constexpr auto kScalaBinaryVersions =
    std::to_array<std::string_view>({"2", "2.10", "2.11", "2.12", "2.13", "3"});

}  // namespace

std::string ParseScalaBinaryVersion(std::string_view text) {
  if (text.ends_with(".x")) text.remove_suffix(2);
  if (std::ranges::count(kScalaBinaryVersions, text) != 0) return std::string(text);
  Refuse(InQuotes(text), " is not a Scala binary version such as 2, 2.12, 2.13 or 3");
}

std::optional<bool> IsScalaVersion(std::string_view wanted, std::string_view actual) {
  if (actual.starts_with(wanted)) return true;
  if (actual == "2" && wanted.starts_with(actual)) return std::nullopt;
  return false;
}

}  // namespace compat
