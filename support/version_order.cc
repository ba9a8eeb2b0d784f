#include "support/version_order.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <tuple>
#include <utility>

#include "support/text.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

// A missing part, a zero and a word for "final" are all kRelease.
enum class PartRank : uint8_t {
  kPreview,
  kAlpha,
  kBeta,
  kMilestone,
  kCandidate,
  kSnapshot,
  kRelease,
  kOtherWord,
  kNumber,
};

constexpr auto kRankedWords = std::to_array<std::pair<std::string_view, PartRank>>({
    {"dev", PartRank::kPreview},
    {"nightly", PartRank::kPreview},
    {"ea", PartRank::kPreview},
    {"pre", PartRank::kPreview},
    {"preview", PartRank::kPreview},
    {"alpha", PartRank::kAlpha},
    {"a", PartRank::kAlpha},
    {"beta", PartRank::kBeta},
    {"b", PartRank::kBeta},
    {"milestone", PartRank::kMilestone},
    {"m", PartRank::kMilestone},
    {"rc", PartRank::kCandidate},
    {"cr", PartRank::kCandidate},
    {"snapshot", PartRank::kSnapshot},
    {"final", PartRank::kRelease},
    {"ga", PartRank::kRelease},
    {"release", PartRank::kRelease},
});

// Numbers of any size compare by their count of digits, then as text.
using VersionPart = std::tuple<PartRank, size_t, std::string_view>;

template <typename Predicate>
std::string_view TakeWhile(std::string_view& text, Predicate predicate) {
  const std::string_view run(text.begin(), std::ranges::find_if_not(text, predicate));
  text.remove_prefix(run.size());
  return run;
}

VersionPart TakeVersionPart(std::string_view& version) {
  TakeWhile(version, [](char c) { return !absl::ascii_isalnum(c); });
  if (const std::string_view word = TakeWhile(version, absl::ascii_isalpha); !word.empty()) {
    for (const auto& [known, rank] : kRankedWords) {
      if (EqualIgnoringCase(word, known)) return {rank, 0, {}};
    }
    return {PartRank::kOtherWord, 0, word};
  }
  TakeWhile(version, [](char c) { return c == '0'; });
  const std::string_view digits = TakeWhile(version, absl::ascii_isdigit);
  return {digits.empty() ? PartRank::kRelease : PartRank::kNumber, digits.size(), digits};
}

bool IsInInterval(std::string_view version, char opening, std::string_view bounds, char closing) {
  if (!Contains(bounds, ",")) return std::is_eq(CompareVersions(version, bounds));
  const auto [low, high] = SplitOnce(bounds, ',');
  const auto precedes = [](std::string_view a, std::string_view b, bool or_equals) {
    const std::weak_ordering order = CompareVersions(a, b);
    return or_equals ? std::is_lteq(order) : std::is_lt(order);
  };
  return (Trim(low).empty() || precedes(low, version, opening == '[')) &&
         (Trim(high).empty() || precedes(version, high, closing == ']'));
}

}  // namespace

std::weak_ordering CompareVersions(std::string_view a, std::string_view b) {
  while (!a.empty() || !b.empty()) {
    const std::weak_ordering order = TakeVersionPart(a) <=> TakeVersionPart(b);
    if (std::is_neq(order)) return order;
  }
  return std::weak_ordering::equivalent;
}

bool MarksPreRelease(std::string_view qualifier) {
  return qualifier.ends_with("snapshot") ||
         std::get<PartRank>(TakeVersionPart(qualifier)) < PartRank::kRelease;
}

bool IsVersionRange(std::string_view text) {
  return text.starts_with('[') || text.starts_with('(') || text.ends_with('+');
}

bool IsInVersionRange(std::string_view version, std::string_view range) {
  if (range.ends_with('+')) return version.starts_with(range.substr(0, range.size() - 1));
  while (true) {
    const size_t open = range.find_first_of("[(");
    const size_t close = range.find_first_of("])", open);
    if (close == std::string_view::npos) return false;
    const std::string_view bounds = range.substr(open + 1, close - open - 1);
    if (IsInInterval(version, range[open], bounds, range[close])) return true;
    range.remove_prefix(close + 1);
  }
}

}  // namespace compat
