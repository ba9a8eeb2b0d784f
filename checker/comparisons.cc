#include "checker/comparisons.h"

#include <string>
#include <utility>

#include "checker/errors.h"
#include "support/text.h"

namespace compat {
namespace {

bool HasOnlyBytecode(const InputFacts& facts) {
  return facts.has_bytecode_only && !facts.has_tasty && !facts.has_scala2;
}

// Empty if the level can be checked.
std::string WhyUnsupported(Level level, const InputFacts& before, const InputFacts& after) {
  if (level == Level::kBinary) return "";
  for (const InputFacts* side : {&before, &after}) {
    if (HasOnlyBytecode(*side)) return Concat(side->label, " has no TASTy that can be read");
  }
  // Java needs no TASTy of its own: that of its Scala 3 clients refers to it.
  const bool is_scala2 = before.has_scala2 && !before.has_tasty;
  return level == Level::kTasty && is_scala2 ? "Scala 2 has no TASTy" : "";
}

void ChooseLevels(const InputFacts& before, const InputFacts& after, Levels asked,
                  ComparedPair& pair) {
  for (const Level level : kLevelsInOrder) {
    if (!asked.empty() && !asked.Has(level)) {
      pair.unchecked.push_back({.level = level});
    } else if (std::string why = WhyUnsupported(level, before, after); !why.empty()) {
      pair.unchecked.push_back({.level = level, .why = std::move(why)});
    } else {
      pair.checked.Add(level);
    }
  }
  if (!pair.checked.empty()) return;
  for (const auto& [level, why] : pair.unchecked) {
    if (why.empty()) continue;
    Refuse(before.label, ": nothing to check at the ", LevelName(level), " level: ", why);
  }
}

void AddFindings(std::vector<Finding> findings, Direction direction, ComparedPair& pair) {
  for (Finding& finding : findings) {
    // A hazard warns of an upgrade, and says nothing of the way back.
    if (direction == Direction::kForward && finding.IsHazard()) continue;
    pair.findings.push_back(
        {.finding = std::move(finding), .module = pair.module, .direction = direction});
  }
}

void CompareInto(const Universe& before, const Universe& after, const Options& options,
                 ComparedPair& pair) {
  CompareOptions compare{.levels = pair.checked, .exclusions = ExclusionsOf(options)};
  if (options.directions.Has(Direction::kBackward)) {
    compare.list_additions = options.show_additions;
    Comparison backward = Compare(before, after, compare);
    AddFindings(std::move(backward.findings), Direction::kBackward, pair);
    pair.class_count = backward.class_count;
    pair.addition_count = backward.addition_count;
    pair.additions = std::move(backward.additions);
  }
  if (options.directions.Has(Direction::kForward)) {
    compare.list_additions = false;
    // NOLINTNEXTLINE(readability-suspicious-call-argument): forward is backward, swapped.
    Comparison forward = Compare(after, before, compare);
    AddFindings(std::move(forward.findings), Direction::kForward, pair);
    if (pair.class_count == 0) pair.class_count = forward.class_count;
  }
}

ComparedPair StartPair(const LoadedModule& module, const LoadedRelease& old,
                       const Options& options) {
  const InputFacts& before = old.facts();
  const InputFacts& after = module.new_release.facts();
  ComparedPair pair{.module = module.name,
                    .old_release = old.Label(),
                    .new_release = module.new_release.Label(),
                    .directions = options.directions,
                    .notices = before.notices};
  pair.notices.insert(pair.notices.end(), after.notices.begin(), after.notices.end());
  ChooseLevels(before, after, options.levels, pair);
  return pair;
}

}  // namespace

Exclusions ExclusionsOf(const Options& options) {
  return {.annotations = options.excluded_annotations, .packages = options.internal_packages};
}

std::vector<ComparedPair> CompareModules(const std::vector<LoadedModule>& modules,
                                         const Options& options) {
  std::vector<ComparedPair> pairs;
  for (const LoadedModule& module : modules) {
    for (const LoadedRelease& old : module.old_releases) {
      ComparedPair& pair = pairs.emplace_back(StartPair(module, old, options));
      CompareInto(*old.input, *module.new_release.input, options, pair);
    }
  }
  return pairs;
}

}  // namespace compat
