#include "findings/break_groups.h"

#include <utility>

#include "apimodel/equality.h"
#include "rules/catalog.h"

namespace compat {

bool MayFollowFromParents(const Break& found) {
  const auto& [site, before, after, undeclared] = found.subject;
  return before && before.owner->name != site &&
         (!after || after.owner->name != before.owner->name ||
          SameApi(*before.member, *after.member));
}

BreakGroups::BreakGroups(std::vector<Break> breaks) {
  // A class's breaks come before those of its members, whose keys depend on them.
  for (Break& found : breaks) {
    const auto [group, is_new] = index_.emplace(KeyOf(found), groups_.size());
    if (is_new) groups_.emplace_back();
    groups_[group->second].push_back(std::move(found));
  }
}

BreakGroups::Key BreakGroups::KeyOf(const Break& found) const {
  const Subject& subject = found.subject;
  if (subject.IsClass()) return {subject.site, nullptr, found.rule};
  const Rule* rule = found.rule->severity == Severity::kHazard ? found.rule : nullptr;
  if (!subject.IsDeclaredMember()) return {subject.site, subject.undeclared, rule};
  const bool is_due_to_site =
      (OnClass(subject.site, kLostParent) || OnClass(subject.site, kParentArgumentsChanged)) &&
      MayFollowFromParents(found);
  return {is_due_to_site ? subject.site : FullName(), subject.member().member, rule};
}

GroupIndex BreakGroups::Find(const Key& key) const {
  const auto found = index_.find(key);
  return found != index_.end() ? GroupIndex(found->second) : std::nullopt;
}

}  // namespace compat
