#include "checker/gate/policy.h"

#include <optional>

#include "checker/text/unknown_names.h"
#include "checker/text/words.h"
#include "support/text.h"

namespace compat {
namespace {

std::optional<RuleSetting> SettingOf(const Rule* rule, const Options& options) {
  const auto found = options.rules.find(rule);
  return found == options.rules.end() ? std::nullopt : std::optional(found->second);
}

// What breaks only on the way back is, going forward, an addition.
Impact ImpactAt(Levels levels, Direction direction) {
  if (direction == Direction::kForward) return Impact::kAddition;
  return levels == Levels{Level::kSource} ? Impact::kSourceBreak : Impact::kBinaryBreak;
}

}  // namespace

Weight Weigh(const ReportedFinding& reported, const Options& options) {
  const Finding& finding = reported.finding;
  const std::optional<RuleSetting> setting = SettingOf(finding.rule, options);
  if (setting == RuleSetting::kWarning) return {};
  if (finding.IsHazard()) {
    const bool fails = setting == RuleSetting::kError || options.fail_on_hazards;
    return {.standing = fails ? Standing::kFails : Standing::kWarning};
  }
  const Levels gated = options.fail_on.empty() ? finding.levels : finding.levels & options.fail_on;
  if (gated.empty()) return {.standing = Standing::kOutsideFailOn};
  return {.standing = Standing::kFails, .impact = ImpactAt(gated, reported.direction)};
}

bool DropRulesThatAreOff(ReportedFinding& reported, const Options& options) {
  return SettingOf(reported.finding.rule, options) != RuleSetting::kOff;
}

void RequireLevelToFailOn(const ComparedPair& pair, const Options& options) {
  if (options.fail_on.empty() || options.fail_on.HasAny(pair.checked)) return;
  Refuse("--fail-on: ", pair.old_release.label, " is checked only at ",
         Join(LevelNames(pair.checked), " and "), ", so nothing could fail at ",
         Join(LevelNames(options.fail_on), " or "));
}

}  // namespace compat
