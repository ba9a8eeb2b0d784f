#include "checker/versions/version.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <system_error>

#include "absl/strings/ascii.h"

namespace compat {
namespace {

// From the least to the most finished.
constexpr auto kPreReleaseWords =
    std::to_array<std::string_view>({"dev", "nightly", "ea", "pre", "preview", "a", "alpha", "b",
                                     "beta", "m", "milestone", "cr", "rc", "snapshot"});

// At most 63 bits, so that it can be raised.
std::optional<uint64_t> TakeNumber(std::string_view& text) {
  uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || number > INT64_MAX) return std::nullopt;
  text.remove_prefix(static_cast<size_t>(end - text.data()));
  return number;
}

// The next run of letters, or of digits.
std::string_view TakeQualifierPart(std::string_view& text) {
  while (!text.empty() && !absl::ascii_isalnum(text.front())) text.remove_prefix(1);
  const auto* end = std::ranges::find_if(text, [&](char c) {
    return !absl::ascii_isalnum(c) || absl::ascii_isdigit(c) != absl::ascii_isdigit(text.front());
  });
  const std::string_view part(text.begin(), end);
  text.remove_prefix(part.size());
  return part;
}

// Past the end for any other word.
const std::string_view* FindPreReleaseWord(std::string_view word) {
  return std::ranges::find(kPreReleaseWords, word);
}

bool MarksPreRelease(std::string_view qualifier) {
  const bool is_snapshot = qualifier.ends_with("snapshot");
  return is_snapshot || FindPreReleaseWord(TakeQualifierPart(qualifier)) != kPreReleaseWords.end();
}

std::strong_ordering ComparePreReleases(std::string_view a, std::string_view b) {
  while (!a.empty() || !b.empty()) {
    const std::string_view left = TakeQualifierPart(a);
    const std::string_view right = TakeQualifierPart(b);
    if (left == right) continue;
    if (left.empty() || right.empty()) return left <=> right;
    const auto by_word = FindPreReleaseWord(left) <=> FindPreReleaseWord(right);
    if (std::is_neq(by_word)) return by_word;
    return left.size() == right.size() ? left <=> right : left.size() <=> right.size();
  }
  return std::strong_ordering::equal;
}

}  // namespace

std::optional<Version> Version::Parse(std::string_view text) {
  if (text.starts_with('v')) text.remove_prefix(1);
  text = text.substr(0, text.find('+'));
  Version version;
  for (;; text.remove_prefix(1)) {
    const std::optional<uint64_t> number = TakeNumber(text);
    if (!number) return std::nullopt;
    version.numbers.push_back(*number);
    if (text.size() < 2 || text[0] != '.' || !absl::ascii_isdigit(text[1])) break;
  }
  std::string qualifier;
  for (const char c : text) {
    if (!absl::ascii_isalnum(c) && c != '.' && c != '-' && c != '_') return std::nullopt;
    qualifier += absl::ascii_tolower(c);
  }
  qualifier.erase(0, qualifier.find_first_not_of(".-_"));
  if (MarksPreRelease(qualifier)) version.pre_release = qualifier;
  return version;
}

std::strong_ordering operator<=>(const Version& a, const Version& b) {
  if (const auto place = FirstDifference(a, b)) return a.Number(*place) <=> b.Number(*place);
  if (a.IsPreRelease() != b.IsPreRelease()) return b.IsPreRelease() <=> a.IsPreRelease();
  return ComparePreReleases(a.pre_release, b.pre_release);
}

std::optional<size_t> FirstDifference(const Version& a, const Version& b) {
  for (size_t place = 0; place < std::max(a.numbers.size(), b.numbers.size()); ++place) {
    if (a.Number(place) != b.Number(place)) return place;
  }
  return std::nullopt;
}

}  // namespace compat
