#include "surface/grants.h"

namespace compat {
namespace {

bool NeedsNoLeak(const ReachedClass& reached) {
  return reached.leak == nullptr && reached.uses.Has(ClassUse::kName);
}

}  // namespace

void Grants::Grant(const ClassDef& cls, ClassUses uses, const std::optional<Lead>& lead) {
  if (uses.empty() || !IsOwn(cls) || exclusions_.Covers(cls.name)) return;
  // As with a sealed class, clients may still inherit from it through a subclass that is open.
  if (uses.HasAny({ClassUse::kExtend, ClassUse::kLambda}) && exclusions_.ForbidsExtending(cls)) {
    uses = uses - ClassUses{ClassUse::kExtend, ClassUse::kLambda, ClassUse::kInherit};
  }
  ReachedClass& reached = map_.classes[cls.name];
  if ((uses - reached.uses).empty()) return;
  const Leak* leak = lead && !NeedsNoLeak(reached) ? Complete(*lead, {&cls}) : nullptr;
  const Gain gain{&cls, reached.uses, reached.uses | uses, leak};
  // The way to its members says more than any other.
  const bool had_no_way = (gain.had - ClassUses{ClassUse::kMention}).empty();
  if (had_no_way || gain.gained().Has(ClassUse::kSelect)) reached.leak = leak;
  reached.uses = gain.has;
  gains_.push_back(gain);
}

bool Grants::Grant(OwnedMember member, MemberUse use, const Lead& lead) {
  if (!Admits(member)) return false;
  ReachedMember& reached = map_.members[member.member];
  if (reached.uses.Has(use)) return false;
  reached.uses.Add(use);
  if (reached.leak == nullptr) reached.leak = Complete(lead, {member.owner, member.member});
  return true;
}

void Grants::AddOpenSubclass(const ClassDef& parent, const ClassDef& subclass) {
  const auto reached = map_.classes.find(parent.name);
  if (reached != map_.classes.end()) reached->second.open_subclasses.push_back(&subclass);
}

bool Grants::IsPublic(const ClassDef& cls) const { return NeedsNoLeak(map_.Of(cls)); }

const Leak* Grants::Complete(const Lead& lead, LeakStep::Place to) {
  return &map_.leaks.emplace_back(Leak{{lead.route, lead.from, to}, lead.previous});
}

std::optional<Gain> Grants::NextGain() {
  if (gains_.empty()) return std::nullopt;
  const Gain next = gains_.front();
  gains_.pop_front();
  return next;
}

}  // namespace compat
