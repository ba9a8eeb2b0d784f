#include "checker/text/unknown_names.h"

#include <algorithm>
#include <cstddef>
#include <numeric>

#include "absl/strings/ascii.h"

namespace compat {
namespace {

constexpr size_t kMostNamesListed = 8;

size_t EditDistance(std::string_view a, std::string_view b) {
  std::vector<size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), size_t{0});
  for (const char from : a) {
    size_t diagonal = row[0]++;
    for (size_t i = 0; i < b.size(); ++i) {
      const bool same = absl::ascii_tolower(from) == absl::ascii_tolower(b[i]);
      const size_t best = std::min({row[i] + 1, row[i + 1] + 1, diagonal + (same ? 0 : 1)});
      diagonal = std::exchange(row[i + 1], best);
    }
  }
  return row.back();
}

}  // namespace

std::string InQuotes(std::string_view text) {
  return Concat('\'', text.substr(0, kLongestQuoted), text.size() > kLongestQuoted ? "...'" : "'");
}

std::string_view NearestName(std::string_view name,
                             const std::vector<std::string_view>& candidates) {
  name = name.substr(0, kLongestQuoted);
  return std::ranges::min(candidates, {}, [name](std::string_view candidate) {
    // A name that was cut short is as near as one with a slip or two.
    const bool abbreviated = name.size() > 2 && Contains(candidate, name);
    return std::min(EditDistance(name, candidate), abbreviated ? size_t{2} : kLongestQuoted);
  });
}

std::string UnknownName(std::string_view what, std::string_view name,
                        const std::vector<std::string_view>& valid) {
  std::string message = Concat("unknown ", what, ' ', InQuotes(name), "; did you mean ",
                               InQuotes(NearestName(name, valid)), '?');
  if (valid.size() <= kMostNamesListed) Append(message, " (one of: ", Join(valid, ", "), ')');
  return message;
}

}  // namespace compat
