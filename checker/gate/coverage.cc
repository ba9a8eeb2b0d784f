#include "checker/gate/coverage.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace compat {

Coverage::Coverage(const Finding& finding, std::span<const Cover> covers) : covers_(covers) {
  for (const FoldedBreak& each : finding.breaks) {
    if (each.is_consequence || !Decides(each, finding)) continue;
    if (std::ranges::count(causes_, each.rule) == 0) causes_.push_back(each.rule);
  }
  if (causes_.empty()) causes_.push_back(finding.rule);
}

std::optional<size_t> Coverage::OfRule(const Rule* rule, std::optional<Level> level) const {
  const auto found = std::ranges::find_if(covers_, [&](const Cover& cover) {
    return (cover.rule == nullptr || cover.rule == rule) &&
           (cover.levels.empty() || (level && cover.levels.Has(*level)));
  });
  if (found == covers_.end()) return std::nullopt;
  return static_cast<size_t>(found - covers_.begin());
}

std::optional<size_t> Coverage::Of(const FoldedBreak& each) const {
  if (!each.is_consequence) return OfRule(each.rule, each.level);
  const auto is_covered = [&](const Rule* cause) { return OfRule(cause, each.level).has_value(); };
  return std::ranges::all_of(causes_, is_covered) ? OfRule(causes_.front(), each.level)
                                                  : std::nullopt;
}

std::optional<size_t> Coverage::OfWhole(const Finding& finding) const {
  if (!finding.breaks.empty()) return std::nullopt;
  return OfRule(finding.rule, finding.IsHazard() ? std::nullopt : std::optional(Level::kBinary));
}

SplitFinding SplitBy(Finding finding, const Coverage& coverage) {
  if (coverage.OfWhole(finding)) return {.covered = std::move(finding)};
  const auto is_covered = [&](const FoldedBreak& each) { return coverage.Of(each).has_value(); };
  bool covers_some = false;
  bool covers_all = true;
  for (const FoldedBreak& each : finding.breaks) {
    if (!Decides(each, finding)) continue;
    const bool covered = is_covered(each);
    covers_some |= covered;
    covers_all &= covered;
  }
  if (!covers_some) return {.rest = std::move(finding)};
  if (covers_all) return {.covered = std::move(finding)};
  return {Narrowed(finding, is_covered), Narrowed(finding, std::not_fn(is_covered))};
}

}  // namespace compat
