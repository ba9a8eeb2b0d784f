#include "diff/declarations/changed_names.h"

#include <algorithm>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "apimodel/equality.h"
#include "apimodel/platform.h"
#include "support/short_cuts.h"

namespace compat {
namespace {

class NameList {
 public:
  void Add(Name name) {
    if (seen_.insert(name).second) names_.push_back(name);
  }
  void AddAllOf(const ClassDef& cls) {
    for (const Member& member : cls.members) Add(member.name);
  }
  void AddInheritableOf(const ClassDef& cls) {
    for (const Member& member : cls.members) {
      if (!member.IsConstructor()) Add(member.name);
    }
  }
  std::vector<Name> Take() && { return std::move(names_); }

 private:
  std::vector<Name> names_;
  absl::flat_hash_set<Name> seen_;
};

void AddRedefinedNames(const ClassDef& before, const ClassDef& after, NameList& names) {
  const auto [old_rest, new_rest] =
      std::ranges::mismatch(before.members, after.members, SameDefinition);

  absl::flat_hash_map<std::pair<Name, Type>, const Member*> unmatched;
  for (const Member& member : std::span(new_rest, after.members.end())) {
    unmatched.emplace(std::pair(member.name, member.type), &member);
  }
  absl::flat_hash_set<const Member*> matched;
  for (const Member& member : std::span(old_rest, before.members.end())) {
    const auto twin = unmatched.find(std::pair(member.name, member.type));
    if (twin != unmatched.end() && SameDefinition(member, *twin->second)) {
      matched.insert(twin->second);
    } else {
      names.Add(member.name);
    }
  }
  for (const Member& member : std::span(new_rest, after.members.end())) {
    if (!matched.contains(&member)) names.Add(member.name);
  }
}

void AddNamesOfAffected(const ClassDef& cls, RedefinedTypes& redefined, NameList& names) {
  for (const Member& member : cls.members) {
    if (redefined.Affects(member)) names.Add(member.name);
  }
}

void AddInheritedNames(const ClassPair& site, NameList& names) {
  Ancestors& ancestors = site.workspace().ancestors;
  for (const ClassDef* ancestor : site.old_types().Linearization(site.before()).subspan(1)) {
    if (ancestors.IsJudgedItself(*ancestor)) continue;
    const bool is_own = site.sides().before.universe.FindLibraryClass(ancestor->name) != nullptr;
    // Besides an ancestor's members, its type arguments may have changed.
    const bool may_be_retyped =
        !IsPlatform(ancestor->name) && (!ancestor->type_params.empty() || !ShortCutsAllowed());
    if (is_own || may_be_retyped || ancestors.PassesOnChanges(ancestor->name) ||
        !site.types().DerivesFrom(site.after(), ancestor->name)) {
      names.AddInheritableOf(*ancestor);
    }
  }
  for (const ClassDef* ancestor : site.types().Linearization(site.after()).subspan(1)) {
    if (!site.old_types().DerivesFrom(site.before(), ancestor->name) ||
        ancestors.PassesOnChanges(ancestor->name)) {
      names.AddInheritableOf(*ancestor);
    }
  }
}

}  // namespace

bool SameDefinition(const Member& before, const Member& after) {
  const auto body = [](const Member& m) { return m.inline_body ? m.inline_body->fingerprint : 0; };
  return before.name == after.name && body(before) == body(after) && SameApi(before, after);
}

std::vector<Name> ChangedMemberNames(const ClassPair& site) {
  NameList names;
  const ClassDef& before = site.before();
  if (!site.HasSuccessor() || site.Moved() || before.language != site.after().language) {
    names.AddAllOf(before);
    if (!site.HasSuccessor()) return std::move(names).Take();
  }
  if (&before != &site.after()) AddRedefinedNames(before, site.after(), names);
  if (site.InheritsDifferently() || !ShortCutsAllowed()) AddInheritedNames(site, names);

  RedefinedTypes& redefined = site.workspace().redefined;
  AddNamesOfAffected(before, redefined, names);
  // A type member that is fixed differently here changes what the class inherits.
  const auto is_refixed = [&](const Member& m) {
    return m.IsType() && redefined.Redefines(m.name);
  };
  if (std::ranges::any_of(before.members, is_refixed)) {
    for (const ClassDef* ancestor : site.old_types().Linearization(before).subspan(1)) {
      AddNamesOfAffected(*ancestor, redefined, names);
    }
  }
  if (!ShortCutsAllowed()) names.AddAllOf(before);
  return std::move(names).Take();
}

}  // namespace compat
