#include "findings/causes.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "findings/break_groups.h"
#include "findings/origins.h"
#include "rules/catalog.h"

namespace compat {
namespace {

// A member shows in every subclass that repeats or inherits it. Its own class speaks for them all.
void LeadWithDeclaringClass(std::vector<Break>& group) {
  const auto is_at_home = [](const Break& each) {
    return each.subject.IsDeclaredMember() &&
           each.subject.member().owner->name == each.subject.site;
  };
  if (!group.front().IsInBytecode() || is_at_home(group.front())) return;
  std::ranges::stable_partition(group, is_at_home);
}

// A renamed parameter, say, must not head a finding whose member also stopped linking.
void LeadWithWhatBreaksLinkage(std::vector<Break>& group) {
  if (group.front().rule->levels.Has(Level::kBinary)) return;
  const auto lead = std::ranges::find(group, Level::kBinary, &Break::level);
  if (lead != group.end()) std::rotate(group.begin(), lead, lead + 1);
}

// What is proven says more than what could not be checked.
void LeadWithWhatIsProven(std::vector<Break>& group) {
  if (group.front().doubts.empty()) return;
  const auto is_proven = [](const Break& each) {
    return each.doubts.empty() && !each.IsInBytecode();
  };
  const Rule* rule = group.front().rule;
  const auto lead = std::ranges::find_if(group, is_proven);
  const bool rule_is_proven = std::ranges::any_of(
      group, [&](const Break& each) { return each.rule == rule && each.doubts.empty(); });
  if (lead != group.end() && !rule_is_proven) std::rotate(group.begin(), lead, lead + 1);
}

// A new descriptor is how a changed signature shows in bytecode, and so is that rule's break.
void BlameDescriptorsOnSignature(std::vector<Break>& group) {
  const auto signature = std::ranges::find_if(group, [](const Break& each) {
    return each.rule->levels.Has(Level::kBinary) && !each.IsInBytecode() && each.doubts.empty();
  });
  if (signature == group.end()) return;
  for (Break& each : group) {
    if (each.rule == &kBytecodeSignatureChanged) each.rule = signature->rule;
  }
}

}  // namespace

std::vector<Cause> FoldByCause(std::vector<Break> breaks, const Sides& sides) {
  BreakGroups groups(std::move(breaks));
  for (std::vector<Break>& group : groups.all()) {
    LeadWithDeclaringClass(group);
    LeadWithWhatIsProven(group);
    LeadWithWhatBreaksLinkage(group);
    BlameDescriptorsOnSignature(group);
  }

  std::vector<size_t> roots(groups.all().size());
  std::iota(roots.begin(), roots.end(), size_t{0});
  const auto root_of = [&](size_t group) {
    while (roots[group] != group) group = roots[group];
    return group;
  };
  for (size_t i = 0; i < roots.size(); ++i) {
    if (const GroupIndex origin = OriginOf(i, groups, sides)) roots[i] = root_of(*origin);
  }

  std::vector<Cause> causes(roots.size());
  for (const bool consequences : {false, true}) {
    for (size_t i = 0; i < roots.size(); ++i) {
      if ((root_of(i) != i) != consequences) continue;
      for (Break& each : groups.all()[i])
        causes[root_of(i)].push_back({std::move(each), consequences});
    }
  }
  std::erase_if(causes, [](const Cause& cause) { return cause.empty(); });
  return causes;
}

}  // namespace compat
