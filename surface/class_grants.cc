#include "surface/class_grants.h"

#include "typing/client/single_method.h"

namespace compat {

void ClassGrants::Grant(const ClassDef& cls, TypePosition position, const Lead& lead) {
  using enum ClassUse;
  constexpr ClassUses kHeld = {kHold, kSelect};
  if (position == TypePosition::kInlined) return grants_.Grant(cls, {kInlined}, lead);
  if (grants_.map().Of(cls).uses.Has(kName) || !grants_.IsOwn(cls)) return;
  switch (position) {
    case TypePosition::kReceived: return grants_.Grant(cls, kHeld, lead);
    case TypePosition::kSpelled: return grants_.Grant(cls, UsesOfSpelledClass(cls), lead);
    case TypePosition::kDerived: return grants_.Grant(cls, {kDerive}, lead);
    default: break;
  }
  grants_.Grant(cls, {kPass}, lead);
  // The JVM refuses a lambda for an interface that is not public in bytecode.
  if (cls.language != Language::kJava && IsSingleMethodType(cls, types_)) {
    grants_.Grant(cls, kHeld | ClassUses{kLambda, kInherit}, lead);
  }
}

}  // namespace compat
