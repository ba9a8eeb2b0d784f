#include "surface/grants.h"

namespace compat {

void Grants::Grant(const ClassDef& cls, ClassUses uses, const Leak& leak) {
  if (uses.empty() || exclusions_.Covers(cls.name)) return;
  // As with a sealed class, clients may still inherit from it through a subclass that is open.
  if (uses.HasAny({ClassUse::kExtend, ClassUse::kLambda}) && exclusions_.ForbidsExtending(cls)) {
    uses = uses - ClassUses{ClassUse::kExtend, ClassUse::kLambda, ClassUse::kInherit};
  }
  ReachedClass& reached = map_.classes[cls.name];
  const Gain gain{&cls, reached.uses, reached.uses | uses};
  if (gain.gained().empty()) return;
  // The way to its members says more than any other.
  if (gain.had.empty() || gain.gained().Has(ClassUse::kSelect)) reached.leak = leak;
  reached.uses = gain.has;
  gains_.push_back(gain);
}

bool Grants::GrantInlined(OwnedMember term, const Leak& leak) {
  return !exclusions_.Covers(term) && map_.inlined.try_emplace(term.member, leak).second;
}

void Grants::AddHeir(const ClassDef& parent, const ClassDef& heir) {
  const auto reached = map_.classes.find(parent.name);
  if (reached != map_.classes.end()) reached->second.heirs.push_back(&heir);
}

std::optional<Gain> Grants::NextGain() {
  if (gains_.empty()) return std::nullopt;
  const Gain next = gains_.front();
  gains_.pop_front();
  return next;
}

}  // namespace compat
