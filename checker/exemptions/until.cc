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

std::optional<Version> ReadVersionOrSeries(std::string_view text) {
  std::optional<Version> version = Version::Parse(text);
  if (version && (text.ends_with(".x") || text.ends_with(".X"))) {
    version->numbers.push_back(kAboveEveryNumber);
  }
  return version;
}

// Two numbers, and then all the digits that are left as the third.
std::optional<Version> ReadMimaVersion(std::string_view text) {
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
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    add_number(digits);
    text.remove_prefix(digits.size());
    if (text.starts_with('.')) text.remove_prefix(1);
  }
  add_number(text);
  return version;
}

// `31.12.2030` and `12-31-2030` would else pass for versions, and never expire.
bool LooksLikeDate(std::string_view text) {
  const auto is_year = [](std::string_view part) {
    return part.size() == kYearDigits && (part.starts_with("19") || part.starts_with("20"));
  };
  const std::vector<std::string_view> dashed = SplitList(text, '-');
  const std::vector<std::string_view> dotted = SplitList(text, '.');
  return (dashed.size() > 1 && !Contains(text, ".") &&
          (is_year(dashed.front()) || dashed.size() == 3)) ||
         (dotted.size() == 3 && is_year(dotted.back())) ||
         (text.size() == 2 * kYearDigits && is_year(text.substr(0, kYearDigits)) &&
          dotted.size() == 1);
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
  } else if (!Contains(text, "/")) {
    last_version_ = read_version(text);
  }
  if (last_day_ || last_version_) return;
  Refuse(InQuotes(text), " is neither a date written as YYYY-MM-DD nor a version such as 1.4.0");
}

Until Until::Parse(std::string_view text) { return {text, ReadVersionOrSeries}; }

Until Until::ParseAsMima(std::string_view text) { return {text, ReadMimaVersion}; }

std::optional<bool> Until::HasPassed(Date today, std::string_view old_version) const {
  if (!last_version_) return last_day_ && today > *last_day_;
  const std::optional<Version> version = read_version_(old_version);
  if (!version) return std::nullopt;
  return *version > *last_version_;
}

}  // namespace compat
