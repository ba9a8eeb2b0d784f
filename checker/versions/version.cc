#include "checker/versions/version.h"

#include <algorithm>
#include <charconv>
#include <system_error>

#include "absl/strings/ascii.h"
#include "support/text_pieces.h"
#include "support/version_order.h"

namespace compat {
namespace {

constexpr size_t kShortHashDigits = 7;
constexpr size_t kShortestHashDigits = 6;  // Mill's

// At most 63 bits, so that it can be raised.
std::optional<uint64_t> TakeNumber(std::string_view& text) {
  uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || number > INT64_MAX) return std::nullopt;
  text.remove_prefix(static_cast<size_t>(end - text.data()));
  return number;
}

bool IsDigits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, absl::ascii_isdigit);
}

// `git describe` puts a `g` before it.
bool IsHash(std::string_view text, size_t fewest_digits) {
  if (text.starts_with('g')) text.remove_prefix(1);
  return text.size() >= fewest_digits && std::ranges::all_of(text, absl::ascii_isxdigit);
}

// Digits alone may be a day or a time, unless there are as many as in Git's short hashes.
bool IsSurelyHash(std::string_view text) {
  return IsHash(text, kShortHashDigits) && (!IsDigits(text) || text.size() == kShortHashDigits);
}

std::string_view FirstPart(std::string_view text) {
  return text.substr(0, text.find_first_of("-+"));
}

// Where the qualifier goes on to name a commit.
struct CommitMark {
  size_t position;
  bool follows_tag;  // If not, the numbers are those of the release to come: `2.1-7a3b9c1`.
};

std::optional<CommitMark> FindCommit(std::string_view qualifier) {
  for (size_t at = qualifier.find_first_of("-+"); at != std::string_view::npos;
       at = qualifier.find_first_of("-+", at + 1)) {
    const std::string_view rest = qualifier.substr(at + 1);
    const std::string_view part = FirstPart(rest);
    const std::string_view next = FirstPart(rest.substr(std::min(part.size() + 1, rest.size())));
    const bool counts_commits =
        IsDigits(part) && part.size() < kShortHashDigits && IsHash(next, kShortestHashDigits);
    const bool is_dirty_stamp =  // +20240131-1530
        qualifier[at] == '+' && IsDigits(part) && part.size() == 8 && IsDigits(next);
    if (counts_commits || is_dirty_stamp) return CommitMark{at, true};
    if (qualifier[at] == '+') break;
    if (IsSurelyHash(part)) return CommitMark{at, false};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Version> Version::Parse(std::string_view text) {
  if (IsBareCommit(text)) return std::nullopt;
  if (text.starts_with('v')) text.remove_prefix(1);
  Version version;
  for (;; text.remove_prefix(1)) {
    const std::optional<uint64_t> number = TakeNumber(text);
    if (!number) return std::nullopt;
    version.numbers.push_back(*number);
    if (text.size() < 2 || text[0] != '.' || !absl::ascii_isdigit(text[1])) break;
  }
  const std::optional<CommitMark> commit = FindCommit(text);
  std::string qualifier;
  for (const char c : text.substr(0, commit ? commit->position : text.find('+'))) {
    if (!absl::ascii_isalnum(c) && c != '.' && c != '-' && c != '_') return std::nullopt;
    qualifier += absl::ascii_tolower(c);
  }
  qualifier.erase(0, qualifier.find_first_not_of(".-_"));
  if (MarksPreRelease(qualifier)) {
    version.pre_release = qualifier;
  } else if (commit && !commit->follows_tag) {
    version.pre_release = "snapshot";
  }
  version.is_untagged = commit.has_value();
  return version;
}

bool IsBareCommit(std::string_view text) {
  const std::string_view part = FirstPart(text);
  if (!IsDigits(part)) return part == "HEAD" || IsHash(part, kShortestHashDigits);
  std::string_view digits = part;
  return part.size() >= kShortHashDigits && !IsCalendarNumber(TakeNumber(digits).value_or(0));
}

bool IsCalendarNumber(uint64_t number) {
  // The year, then up to five pairs of digits from the month to the second.
  const std::string digits = std::to_string(number);
  const auto pair_at = [&](size_t at) { return LeadingNumber(digits.substr(at, 2)).value_or(0); };
  const auto is_within = [&](size_t at, unsigned most) {
    return digits.size() <= at || (pair_at(at) >= 1 && pair_at(at) <= most);
  };
  return digits.size() >= 4 && digits.size() <= 14 && digits.size() % 2 == 0 &&
         (pair_at(0) == 19 || pair_at(0) == 20) && is_within(4, 12) && is_within(6, 31);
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
