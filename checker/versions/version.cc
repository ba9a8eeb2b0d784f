#include "checker/versions/version.h"

#include <algorithm>
#include <charconv>
#include <system_error>

#include "absl/strings/ascii.h"
#include "support/version_order.h"

namespace compat {
namespace {

// At most 63 bits, so that it can be raised.
std::optional<uint64_t> TakeNumber(std::string_view& text) {
  uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || number > INT64_MAX) return std::nullopt;
  text.remove_prefix(static_cast<size_t>(end - text.data()));
  return number;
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

std::weak_ordering operator<=>(const Version& a, const Version& b) {
  if (const auto place = FirstDifference(a, b)) return a.Number(*place) <=> b.Number(*place);
  if (a.IsPreRelease() != b.IsPreRelease()) {
    return a.IsPreRelease() ? std::weak_ordering::less : std::weak_ordering::greater;
  }
  return CompareVersions(a.pre_release, b.pre_release);
}

std::optional<size_t> FirstDifference(const Version& a, const Version& b) {
  for (size_t place = 0; place < std::max(a.numbers.size(), b.numbers.size()); ++place) {
    if (a.Number(place) != b.Number(place)) return place;
  }
  return std::nullopt;
}

}  // namespace compat
