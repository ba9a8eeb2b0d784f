#include "checker/exemptions/until.h"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "checker/text/unknown_names.h"
#include "checker/text/words.h"

namespace compat {
namespace {

constexpr uint64_t kAboveEveryNumber = UINT64_MAX;
constexpr size_t kYearDigits = 4;
constexpr std::string_view kDigits = "0123456789";

std::optional<Version> ReadVersionOrSeries(std::string_view text) {
  std::optional<Version> version = Version::Parse(text);
  if (version && (text.ends_with(".x") || text.ends_with(".X"))) {
    version->numbers.push_back(kAboveEveryNumber);
  }
  return version;
}

// Two numbers, and then all the digits that are left as the third.
std::optional<Version> ReadMimaVersion(std::string_view text) {
  if (text.starts_with('v')) text.remove_prefix(1);
  if (text.empty() || !absl::ascii_isdigit(text.front())) return std::nullopt;
  Version version;
  const auto add_number = [&](std::string_view part) {
    std::string digits = "0";
    std::ranges::copy_if(part, std::back_inserter(digits), absl::ascii_isdigit);
    uint64_t number = 0;
    version.numbers.push_back(part != "x" && absl::SimpleAtoi(digits, &number) ? number
                                                                               : kAboveEveryNumber);
  };
  while (version.numbers.size() < 2) {
    const std::string_view digits = text.substr(0, text.find_first_not_of(kDigits));
    add_number(digits);
    text.remove_prefix(digits.size());
    if (text.starts_with('.')) text.remove_prefix(1);
  }
  add_number(text);
  return version;
}

// `31.12.2030`, `12-31-2030`, `31Dec30` and `311230` would else pass for versions, and never
// expire.
bool LooksLikeDate(std::string_view text) {
  const std::optional<Version> version = Version::Parse(text);
  if (!version || text.starts_with('v')) return false;
  const std::vector<uint64_t>& numbers = version->numbers;
  if (numbers.size() > 1) return numbers.size() == 3 && IsCalendarNumber(numbers.back());
  const std::string_view rest = text.substr(std::min(text.find_first_not_of(kDigits), text.size()));
  if (rest.empty()) return text.size() > kYearDigits && !IsCalendarNumber(numbers.front());
  return rest != ".x" && rest != ".X" && (!version->IsPreRelease() || IsCalendarNumber(numbers[0]));
}

// Which of the first two numbers could be a year.
std::optional<size_t> CalendarPlace(std::string_view text) {
  const Version version = Version::Parse(text).value_or(Version{});
  for (const size_t place : {size_t{0}, size_t{1}}) {
    if (IsCalendarNumber(version.Number(place))) return place;
  }
  return std::nullopt;
}

std::optional<Date> ReadDate(std::string_view text) {
  const std::vector<std::string_view> parts = SplitList(text, '-');
  if (parts.size() != 3 || parts[0].size() != kYearDigits) return std::nullopt;
  const auto number = [&](size_t index, size_t most_digits) {
    unsigned value = 0;
    const std::string part(parts[index]);
    return part.size() <= most_digits && absl::SimpleAtoi(part, &value) ? value : 0;
  };
  const std::chrono::year year(static_cast<int>(number(0, kYearDigits)));
  const auto date = year / std::chrono::month(number(1, 2)) / std::chrono::day(number(2, 2));
  return date.ok() ? std::optional<Date>(date) : std::nullopt;
}

}  // namespace

Date Today() { return std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now()); }

Until::Until(std::string_view text, VersionReader read_version)
    : text_(text), read_version_(read_version) {
  if (LooksLikeDate(text)) {
    last_day_ = ReadDate(text);
  } else if (text.starts_with('v') || Version::Parse(text)) {
    last_version_ = read_version(text);
  }
  if (last_day_ || last_version_) return;
  Refuse(InQuotes(text), " is neither a date written as YYYY-MM-DD nor a version such as 1.4.0");
}

Until Until::Parse(std::string_view text) { return {text, ReadVersionOrSeries}; }

Until Until::ParseAsMima(std::string_view text) { return {text, ReadMimaVersion}; }

std::optional<Until> Until::OfMimaVersion(std::string_view text) {
  if (text.empty() || !absl::ascii_isdigit(text.front())) return std::nullopt;
  const bool is_plain = !LooksLikeDate(text) && Version::Parse(text) && !CalendarPlace(text);
  return ParseAsMima(Concat(is_plain ? "" : "v", text));
}

bool Until::MayBeDate(std::string_view old_version) const {
  if (!IsVersion() || text_.starts_with('v')) return false;
  const std::optional<size_t> place = CalendarPlace(text_);
  return place && place != CalendarPlace(old_version);
}

std::optional<bool> Until::HasPassed(Date today, std::string_view old_version) const {
  if (!last_version_) return last_day_ && today > *last_day_;
  if (IsBareCommit(old_version)) return std::nullopt;
  const std::optional<Version> version = read_version_(old_version);
  if (!version) return std::nullopt;
  return *version > *last_version_;
}

}  // namespace compat
