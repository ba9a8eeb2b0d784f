#include "report/changed_parts.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <span>
#include <tuple>
#include <utility>

#include "absl/strings/ascii.h"
#include "support/text.h"

namespace compat {
namespace {

using Tokens = std::span<const std::string_view>;

// Words, and single characters between them.
std::vector<std::string_view> Tokenize(std::string_view text) {
  const auto in_word = [](char c) { return absl::ascii_isalnum(c) || !absl::ascii_isascii(c); };
  std::vector<std::string_view> tokens;
  while (!text.empty()) {
    const auto word = static_cast<size_t>(std::ranges::find_if_not(text, in_word) - text.begin());
    tokens.push_back(text.substr(0, std::max<size_t>(word, 1)));
    text.remove_prefix(tokens.back().size());
  }
  return tokens;
}

// Requires that `token` follows the last stretch in memory.
void Extend(std::vector<Stretch>& stretches, std::string_view token, bool is_changed) {
  if (stretches.empty() || stretches.back().is_changed != is_changed) {
    stretches.push_back({token, is_changed});
  } else {
    std::string_view& last = stretches.back().text;
    last = {last.data(), last.size() + token.size()};
  }
}

// Marks the tokens of `mine` that are outside a longest common subsequence.
void ExtendByDifference(std::vector<Stretch>& stretches, Tokens mine, Tokens theirs) {
  constexpr size_t kMaxTableSize = 20'000;
  if (mine.size() * theirs.size() > kMaxTableSize) theirs = {};
  const size_t width = theirs.size() + 1;
  std::vector<uint32_t> table((mine.size() + 1) * width);
  const auto common = [&](size_t i, size_t j) -> uint32_t& { return table[i * width + j]; };
  for (size_t i = mine.size(); i-- > 0;) {
    for (size_t j = theirs.size(); j-- > 0;) {
      common(i, j) = mine[i] == theirs[j] ? common(i + 1, j + 1) + 1
                                          : std::max(common(i + 1, j), common(i, j + 1));
    }
  }
  for (size_t i = 0, j = 0; i < mine.size(); ++i) {
    while (j < theirs.size() && mine[i] != theirs[j] && common(i, j + 1) > common(i + 1, j)) ++j;
    const bool is_common = j < theirs.size() && mine[i] == theirs[j];
    Extend(stretches, mine[i], !is_common);
    if (is_common) ++j;
  }
}

// Takes out the longest run of items of one list, so that brackets still match.
std::string WithoutMiddle(std::string_view text) {
  constexpr size_t kContext = 20;
  constexpr size_t kLeastSaving = 40;
  constexpr size_t kNone = std::string_view::npos;
  std::vector<size_t> first_commas = {kNone};  // Of each list that is open.
  size_t from = 0;
  size_t to = 0;
  for (size_t at = 0; at + kContext < text.size(); ++at) {
    if (Contains("([{<", text.substr(at, 1)) && !text.substr(at).starts_with("<:")) {
      first_commas.push_back(kNone);
    } else if (Contains(")]}", text.substr(at, 1)) ||
               (text[at] == '>' && at > 0 && !Contains("= ", text.substr(at - 1, 1)))) {
      first_commas.pop_back();
      if (first_commas.empty()) first_commas.push_back(kNone);
    } else if (at >= kContext && text.substr(at).starts_with(", ")) {
      size_t& first = first_commas.back();
      if (first == kNone) first = at;
      if (at - first > to - from) std::tie(from, to) = std::pair(first, at);
    }
  }
  if (to < from + kLeastSaving) return Concat(text);
  return Concat(text.substr(0, from), ", /* ... */", text.substr(to));
}

}  // namespace

std::string Abridged(std::string_view text, std::string_view other) {
  constexpr size_t kLongLine = 110;
  if (text == other || std::min(text.size(), other.size()) <= kLongLine) return Concat(text);
  const auto [mine, theirs] = std::ranges::mismatch(text, other);
  const auto end = std::mismatch(text.rbegin(), std::reverse_iterator(mine), other.rbegin(),
                                 std::reverse_iterator(theirs))
                       .first.base();
  return Concat(WithoutMiddle({text.begin(), mine}), std::string_view(mine, end),
                WithoutMiddle({end, text.end()}));
}

std::vector<Stretch> ChangedParts(std::string_view text, std::string_view other) {
  if (text == other) return {{text}};
  const std::vector<std::string_view> mine = Tokenize(text);
  const std::vector<std::string_view> theirs = Tokenize(other);
  const auto [my_start, their_start] = std::ranges::mismatch(mine, theirs);
  const auto [my_end, their_end] =
      std::mismatch(mine.rbegin(), std::reverse_iterator(my_start), theirs.rbegin(),
                    std::reverse_iterator(their_start));
  std::vector<Stretch> stretches;
  const auto keep = [&](std::string_view token) { Extend(stretches, token, false); };
  std::for_each(mine.begin(), my_start, keep);
  ExtendByDifference(stretches, {my_start, my_end.base()}, {their_start, their_end.base()});
  std::for_each(my_end.base(), mine.end(), keep);
  return stretches;
}

}  // namespace compat
