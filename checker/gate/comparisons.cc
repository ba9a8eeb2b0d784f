#include "checker/gate/comparisons.h"

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include "checker/text/unknown_names.h"
#include "classpath/module_view.h"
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

// The `_2.13` or `_sjs1_3` of an artifact's name.
std::string_view PlatformOf(const InputFacts& facts) {
  return std::string_view(facts.artifact)
      .substr(std::min(facts.artifact.find('_'), facts.artifact.size()));
}

// Whether they go on one classpath, which the cross-builds of a module do not.
bool AreSiblings(const LoadedModule& a, const LoadedModule& b) {
  const ReleaseInput& one = *a.old_releases.front().input;
  const ReleaseInput& other = *b.old_releases.front().input;
  const std::string_view platform = PlatformOf(one.facts());
  const std::string_view other_platform = PlatformOf(other.facts());
  if (!platform.empty() && !other_platform.empty() && platform != other_platform) return false;
  return &a != &b && std::ranges::none_of(one.LibraryClasses(), [&](const ClassDef* cls) {
    return !cls->name.IsPackageObject() && other.FindLibraryClass(cls->name) != nullptr;
  });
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
    std::vector<const Universe*> old_siblings;
    std::vector<const Universe*> new_siblings;
    for (const LoadedModule& other : modules) {
      if (!AreSiblings(module, other)) continue;
      old_siblings.push_back(other.old_releases.front().input.get());
      new_siblings.push_back(other.new_release.input.get());
    }
    for (const LoadedRelease& old : module.old_releases) {
      ComparedPair& pair = pairs.emplace_back(StartPair(module, old, options));
      const Universe& before = *old.input;
      const Universe& after = *module.new_release.input;
      if (new_siblings.empty()) {
        CompareInto(before, after, options, pair);
      } else {
        CompareInto(ModuleView(before, old_siblings, before),
                    ModuleView(after, new_siblings, before), options, pair);
      }
    }
  }
  return pairs;
}

}  // namespace compat
