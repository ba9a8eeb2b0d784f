#include "peers/mima_members.h"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "diff/bytecode/class_delta.h"
#include "linkage/descriptor.h"
#include "peers/mima_names.h"

namespace compat {
namespace {

// Beyond this many overloads of one name, the first are taken to speak for all.
constexpr size_t kMaxOverloadsConsulted = 256;

Alias On(MimaProblem problem, OwnedJvmMember member) {
  return MimaAlias(problem, *member.owner, member->name);
}

bool HasMixinCode(OwnedJvmMember method) {
  return IsInterface(*method.owner) && method.owner->is_scala && !method.Is(JvmFlag::kAbstract) &&
         !method.Is(JvmFlag::kStatic);
}

std::vector<const JvmClass*> ClassesSearched(OwnedJvmMember old, const JvmClass& successor,
                                             const Sides& sides) {
  const bool is_field = old.key().IsField();
  if (is_field ? IsInterface(successor) : old.key().IsConstructor() || old.Is(JvmFlag::kStatic)) {
    return {&successor};
  }
  const Supertypes& supertypes = sides.after.jvm.SupertypesOf(successor);
  const bool needs_code = is_field || (!IsInterface(successor) && !old.Is(JvmFlag::kAbstract));
  return needs_code ? supertypes.classes : supertypes.All();
}

std::optional<Alias> OfStaticChange(OwnedJvmMember old, OwnedJvmMember now) {
  if (old.Is(JvmFlag::kStatic) == now.Is(JvmFlag::kStatic)) return std::nullopt;
  return On(old.Is(JvmFlag::kStatic) ? MimaProblem::kStaticVirtualMember
                                     : MimaProblem::kVirtualStaticMember,
            old);
}

std::optional<Alias> OfField(OwnedJvmMember old, const std::vector<const JvmClass*>& searched,
                             const Sides& sides) {
  for (const JvmClass* owner : searched) {
    OwnedJvmMember now = sides.after.jvm.Declared(*owner, old.key());
    if (!now) {
      const auto retyped = std::ranges::find(owner->fields, old->name, &JvmMember::name);
      if (retyped != owner->fields.end()) now = {owner, &*retyped};
    }
    if (!now || now.Is(JvmFlag::kPrivate)) continue;
    if (Openness(now->flags) < Openness(old->flags))
      return On(MimaProblem::kInaccessibleField, now);
    if (now->descriptor != old->descriptor) return On(MimaProblem::kIncompatibleFieldType, old);
    return OfStaticChange(old, now);
  }
  return On(MimaProblem::kMissingField, old);
}

std::optional<Alias> OfKeptMethod(OwnedJvmMember old, OwnedJvmMember now) {
  const auto gains = [&](JvmFlag flag) { return now.Is(flag) && !old.Is(flag); };
  if (Openness(now->flags) < Openness(old->flags)) return On(MimaProblem::kInaccessibleMethod, now);
  if (gains(JvmFlag::kFinal) && !old.owner->flags.Has(JvmFlag::kFinal)) {
    return On(MimaProblem::kFinalMethod, now);
  }
  if (gains(JvmFlag::kAbstract)) return On(MimaProblem::kDirectAbstractMethod, now);
  return OfStaticChange(old, now);
}

// Its word for a lost method depends on what has the name and the arity now.
MimaProblem KindOfLostMethod(OwnedJvmMember old, const std::vector<const JvmClass*>& searched,
                             const Sides& sides) {
  const size_t arity = ParameterTypes(old->descriptor).size();
  bool has_new_overload = false;
  bool has_same_parameters = false;
  for (const JvmClass* owner : searched) {
    // For a trait's own code, only the code of its parents counts.
    if (HasMixinCode(old) && owner->name == old.owner->name) continue;
    auto overloads = sides.after.jvm.DeclaredMethods(*owner, old->name);
    overloads = overloads.first(std::min(overloads.size(), kMaxOverloadsConsulted));
    for (const JvmMember* method : overloads) {
      if (!IsLinkTarget(*method) || ParameterTypes(method->descriptor).size() != arity) continue;
      if (HasMixinCode(old) && method->flags.Has(JvmFlag::kAbstract)) continue;
      has_new_overload |= !sides.before.jvm.Resolve(*old.owner, KeyOf(*method));
      has_same_parameters |= ParameterPart(method->descriptor) == ParameterPart(old->descriptor);
    }
  }
  if (!has_new_overload) return MimaProblem::kDirectMissingMethod;
  return has_same_parameters ? MimaProblem::kIncompatibleResultType
                             : MimaProblem::kIncompatibleMethType;
}

}  // namespace

std::optional<Alias> MimaProblemOf(OwnedJvmMember old, const Sides& sides) {
  const JvmClass* successor = sides.after.jvm.Find(old.owner->name);
  const std::vector<const JvmClass*> searched = successor != nullptr
                                                    ? ClassesSearched(old, *successor, sides)
                                                    : std::vector<const JvmClass*>();
  if (old.key().IsField()) return OfField(old, searched, sides);
  for (const JvmClass* owner : searched) {
    const OwnedJvmMember now = sides.after.jvm.Declared(*owner, old.key());
    if (now && !now.Is(JvmFlag::kPrivate)) return OfKeptMethod(old, now);
  }
  return On(KindOfLostMethod(old, searched, sides), old);
}

}  // namespace compat
