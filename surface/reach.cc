#include "surface/reach.h"

#include <algorithm>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "support/text.h"
#include "surface/access.h"
#include "surface/exclusion_filter.h"
#include "surface/leak_wording.h"
#include "surface/reach_map.h"
#include "surface/served_member.h"

namespace compat {
namespace {

bool DeclaresFinalOverride(const ClassDef& cls, OwnedMember member, TypeSystem& types) {
  return std::ranges::any_of(types.Declared(cls, member->name), [&](const Member* other) {
    if (other->IsType() != member->IsType() || IsOverridable({&cls, other})) return false;
    return other->IsType() || types.ParametersMatch(other->type, types.TypeIn(cls, member));
  });
}

}  // namespace

struct Reach::Analysis {
  Analysis(const Universe& library, const Exclusions& excluded)
      : universe(library), exclusions(library, excluded) {
    TypeSystem types(universe);
    map = MapReach(types, exclusions);
  }

  // Whether some way down from `site` to a class of a client's leaves the member open.
  bool StaysOpen(const ClassDef& site, OwnedMember member, TypeSystem& types) const {
    if (!member->Is(Modifier::kAbstract) && exclusions.ForbidsExtending(*member.member))
      return false;
    std::vector<const ClassDef*> pending = {&site};
    absl::flat_hash_set<const ClassDef*> seen;
    while (!pending.empty()) {
      const ReachedClass& reached = map.Of(*pending.back());
      pending.pop_back();
      if (reached.uses.Has(ClassUse::kExtend)) return true;
      if (reached.uses.Has(ClassUse::kLambda) && member->Is(Modifier::kAbstract)) return true;
      for (const ClassDef* heir : reached.heirs) {
        if (seen.insert(heir).second && !DeclaresFinalOverride(*heir, member, types)) {
          pending.push_back(heir);
        }
      }
    }
    return false;
  }

  const Universe& universe;
  ExclusionFilter exclusions;
  ReachMap map;
};

Reach::Reach(const Universe& universe, const Exclusions& exclusions)
    : analysis_(std::make_unique<Analysis>(universe, exclusions)) {}

Reach::~Reach() = default;

EnumSet<ClassUse> Reach::UsesOf(const ClassDef& cls) const { return analysis_->map.Of(cls).uses; }

EnumSet<MemberUse> Reach::UsesOf(const ClassDef& site, OwnedMember member,
                                 TypeSystem& types) const {
  const OwnedMember served = ServedMember(member, types);
  if (IsExcluded(served)) return {};
  // The default getters of a constructor are in the companion.
  const ClassUses of_site = UsesOf(served->IsConstructor() ? *served.owner : site);
  const auto& inlined = analysis_->map.inlined;
  EnumSet<MemberUse> uses;
  uses.Set(MemberUse::kCall, IsCallable(*served.member, of_site));
  uses.Set(MemberUse::kOverride, of_site.Has(ClassUse::kInherit) && IsOverridable(served) &&
                                     analysis_->StaysOpen(site, served, types));
  uses.Set(MemberUse::kInlined, !of_site.empty() && (inlined.contains(member.member) ||
                                                     inlined.contains(served.member)));
  return uses;
}

bool Reach::IsExcluded(FullName cls) const { return analysis_->exclusions.Covers(cls); }

bool Reach::IsExcluded(OwnedMember member) const { return analysis_->exclusions.Covers(member); }

std::string Reach::HowItLeaks(const ClassDef& cls) const {
  const std::string revealed = WhatReveals(analysis_->map.Of(cls).leak);
  if (revealed.empty()) return "";
  const std::string hidden = WhatHides(analysis_->universe, cls);
  return hidden.empty() ? "" : Concat(hidden, ", but ", revealed, '.');
}

std::string Reach::HowItLeaks(OwnedMember member) const {
  const auto inlined = analysis_->map.inlined.find(member.member);
  if (inlined == analysis_->map.inlined.end() ||
      IsCallable(*member.member, UsesOf(*member.owner))) {
    return HowItLeaks(*member.owner);
  }
  const std::string hidden =
      member->access.kind == Access::Kind::kPublic
          ? WhatHides(analysis_->universe, *member.owner)
          : Concat(member->name, " is ", SpellAccess(member->access, member.owner->language));
  if (hidden.empty()) return "";
  return Concat(hidden, ", but ", WhatReveals(inlined->second), '.');
}

}  // namespace compat
