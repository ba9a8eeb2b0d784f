#include "surface/reach.h"

#include <algorithm>
#include <span>
#include <string_view>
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

std::vector<LeakStep> StepsOf(const Leak* leak) {
  std::vector<LeakStep> steps;
  for (; leak != nullptr; leak = leak->previous) steps.push_back(leak->step);
  std::ranges::reverse(steps);
  return steps;
}

std::string SentenceOn(std::string_view what_hides, std::span<const LeakStep> way) {
  if (what_hides.empty() || way.empty()) return "";
  return Concat(what_hides, ", but ", WhatReveals(way), '.');
}

}  // namespace

struct Reach::Analysis {
  Analysis(const Universe& library, const Exclusions& excluded)
      : universe(library), exclusions(library, excluded), map(MapReach(library, exclusions)) {}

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
      for (const ClassDef* subclass : reached.open_subclasses) {
        if (seen.insert(subclass).second && !DeclaresFinalOverride(*subclass, member, types)) {
          pending.push_back(subclass);
        }
      }
    }
    return false;
  }

  // Null for a member that clients reach as they do its class.
  const Leak* LeakOfItsOwn(OwnedMember member) const {
    const bool is_callable = IsCallable(*member.member, map.Of(*member.owner).uses);
    return is_callable ? nullptr : map.Of(*member.member).leak;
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
  EnumSet<MemberUse> uses;
  if (!of_site.empty()) uses = analysis_->map.Of(*member.member).uses;
  uses.Set(MemberUse::kCall, IsCallable(*served.member, of_site));
  uses.Set(MemberUse::kOverride, of_site.Has(ClassUse::kInherit) && IsOverridable(served) &&
                                     analysis_->StaysOpen(site, served, types));
  if (uses.Has(MemberUse::kCall)) uses.Remove(MemberUse::kMention);
  return uses;
}

bool Reach::IsInlined(const Member& member) const {
  return analysis_->map.Of(member).uses.Has(MemberUse::kInlined);
}

bool Reach::IsExcluded(FullName cls) const { return analysis_->exclusions.Covers(cls); }

bool Reach::IsExcluded(OwnedMember member) const { return analysis_->exclusions.Covers(member); }

std::vector<LeakStep> Reach::WayTo(const ClassDef& cls) const {
  return StepsOf(analysis_->map.Of(cls).leak);
}

std::vector<LeakStep> Reach::WayTo(OwnedMember member) const {
  const Leak* leak = analysis_->LeakOfItsOwn(member);
  return leak != nullptr ? StepsOf(leak) : WayTo(*member.owner);
}

std::string Reach::HowItLeaks(const ClassDef& cls) const {
  const std::vector<LeakStep> way = WayTo(cls);
  return way.empty() ? "" : SentenceOn(WhatHides(analysis_->universe, cls), way);
}

std::string Reach::HowItLeaks(OwnedMember member) const {
  const Leak* leak = analysis_->LeakOfItsOwn(member);
  if (leak == nullptr) return HowItLeaks(*member.owner);
  return SentenceOn(WhatHides(analysis_->universe, member), StepsOf(leak));
}

const UsedMembers& Reach::UsedBy(const Member& method) const {
  static const UsedMembers kNone;
  const auto found = analysis_->map.bodies.find(&method);
  return found != analysis_->map.bodies.end() ? found->second : kNone;
}

}  // namespace compat
