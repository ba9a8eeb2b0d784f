#include "checker/gate/policy.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "checker/gate/coverage.h"
#include "checker/text/unknown_names.h"
#include "checker/text/words.h"
#include "support/text.h"

namespace compat {
namespace {

std::vector<Cover> RulesSetTo(RuleSetting wanted, const Options& options) {
  std::vector<Cover> covers;
  for (const auto& [rule, setting] : options.rules) {
    if (setting == wanted) covers.push_back({.rule = rule});
  }
  return covers;
}

bool IsStrict(const Options& options) { return options.strict || options.fail_on_hazards; }

// Tells the breaks of one finding that would fail the gate, if it were on every level.
class CountingBreaks {
 public:
  CountingBreaks(const Finding& finding, const Options& options)
      : finding_(finding),
        options_(options),
        error_rules_(RulesSetTo(RuleSetting::kError, options)),
        warning_rules_(RulesSetTo(RuleSetting::kWarning, options)),
        errors_(finding, error_rules_),
        warnings_(finding, warning_rules_) {}

  bool operator()(const FoldedBreak& each) const {
    if (!Decides(each, finding_) || warnings_.Of(each)) return false;
    if (errors_.Of(each)) return true;
    return finding_.IsHazard() ? options_.fail_on_hazards : !each.unlikely || IsStrict(options_);
  }

 private:
  const Finding& finding_;
  const Options& options_;
  std::vector<Cover> error_rules_;
  std::vector<Cover> warning_rules_;
  Coverage errors_;
  Coverage warnings_;
};

// What breaks only on the way back is, going forward, an addition.
Impact ImpactAt(Levels levels, Direction direction) {
  if (direction == Direction::kForward) return Impact::kAddition;
  return levels == Levels{Level::kSource} ? Impact::kSourceBreak : Impact::kBinaryBreak;
}

}  // namespace

Weight Weigh(const ReportedFinding& reported, const Options& options) {
  const Finding& finding = reported.finding;
  const CountingBreaks counts(finding, options);
  // One that does not say how it breaks is not thereby harmless.
  bool any_counts = finding.breaks.empty() && counts({{.rule = finding.rule}});
  Levels levels = finding.breaks.empty() ? finding.levels : Levels{};
  for (const FoldedBreak& each : finding.breaks) {
    if (!counts(each)) continue;
    any_counts = true;
    levels |= each.levels();
  }
  if (!any_counts) return {.standing = Standing::kWarning};
  if (finding.IsHazard()) return {.standing = Standing::kFails};
  const Levels gated = options.fail_on.empty() ? levels : levels & options.fail_on;
  if (gated.empty()) return {.standing = Standing::kOutsideFailOn};
  return {.standing = Standing::kFails, .impact = ImpactAt(gated, reported.direction)};
}

void LeadWithWhatCounts(Finding& finding, const Options& options) {
  const CountingBreaks counts(finding, options);
  const FoldedBreak* lead = nullptr;
  for (const FoldedBreak& each : finding.breaks) {
    if (each.is_consequence || !counts(each)) continue;
    if (each.rule == finding.rule) return;
    if (lead == nullptr) lead = &each;
  }
  if (lead == nullptr) return;
  finding.rule = lead->rule;
  finding.message = Concat(finding.name, ' ', lead->what);
  SumUp(finding);
}

bool IsListedAsUnlikely(const ReportedFinding& reported, const Options& options) {
  const Finding& finding = reported.finding;
  return !IsStrict(options) && reported.standing == Standing::kWarning && !finding.breaks.empty() &&
         std::ranges::all_of(finding.breaks, [&](const FoldedBreak& each) {
           return each.unlikely || !Decides(each, finding);
         });
}

bool DropRulesThatAreOff(Finding& finding, const Options& options) {
  const std::vector<Cover> off = RulesSetTo(RuleSetting::kOff, options);
  if (off.empty()) return true;
  const Coverage coverage(finding, off);
  std::optional<Finding> rest = SplitBy(std::exchange(finding, {}), coverage).rest;
  if (rest) finding = *std::move(rest);
  return finding.rule != nullptr;
}

void RequireLevelToFailOn(const ComparedPair& pair, const Options& options) {
  if (options.fail_on.empty() || options.fail_on.HasAny(pair.checked)) return;
  Refuse("--fail-on: ", pair.old_release.label, " is checked only at ",
         Join(LevelNames(pair.checked), " and "), ", so nothing could fail at ",
         Join(LevelNames(options.fail_on), " or "));
}

}  // namespace compat
