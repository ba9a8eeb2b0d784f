#include "surface/access.h"

#include <algorithm>

namespace compat {
namespace {

constexpr Modifiers kFoundImplicitly = {Modifier::kImplicit, Modifier::kGiven,
                                        Modifier::kExtension};
constexpr Modifiers kCompilerAccessors = {Modifier::kInlineAccessor, Modifier::kSuperAccessor};

bool HasConstructor(const ClassDef& cls, Access::Kind access) {
  return std::ranges::any_of(cls.members, [&](const Member& member) {
    return member.IsConstructor() && member.access.kind == access;
  });
}

bool SubclassesCanConstruct(const ClassDef& cls) {
  return HasConstructor(cls, Access::Kind::kPublic) ||
         HasConstructor(cls, Access::Kind::kProtected) ||
         (cls.is_trait && !HasConstructor(cls, Access::Kind::kPrivate));
}

}  // namespace

bool IsAccessible(const Declaration& declaration, ClassUses of_site) {
  switch (declaration.access.kind) {
    case Access::Kind::kPublic:
      return of_site.Has(ClassUse::kSelect) || (of_site.Has(ClassUse::kImplicitScope) &&
                                                declaration.modifiers.HasAny(kFoundImplicitly));
    case Access::Kind::kProtected: return of_site.Has(ClassUse::kInherit);
    case Access::Kind::kPrivate: return false;
  }
  return false;
}

bool IsCallable(const Member& member, ClassUses of_site) {
  if (member.modifiers.HasAny(kCompilerAccessors)) return false;
  if (!member.IsConstructor()) return IsAccessible(member, of_site);
  if (of_site.Has(ClassUse::kExtend)) return member.access.kind != Access::Kind::kPrivate;
  return of_site.Has(ClassUse::kInstantiate) && member.access.kind == Access::Kind::kPublic;
}

bool IsOverridable(OwnedMember member) {
  if (member.owner->IsObject() || member->Is(Modifier::kFinal)) return false;
  const bool is_abstract = member->Is(Modifier::kAbstract);
  if (member->access.kind == Access::Kind::kPrivate) {
    // Scala lets anyone implement an abstract `private[p]` member. The JVM denies that to Java.
    return is_abstract && member->access.is_qualified && member.owner->language != Language::kJava;
  }
  switch (member->kind) {
    case Member::Kind::kDef:
      return !member->modifiers.HasAny(kCompilerAccessors) &&
             (is_abstract || !member->modifiers.HasAny({Modifier::kInline, Modifier::kSetter}));
    case Member::Kind::kVal: return member.owner->language != Language::kJava;
    case Member::Kind::kVar: return is_abstract;
    case Member::Kind::kAbstractType: return true;
    default: return false;
  }
}

ClassUses UsesOfSpelledClass(const ClassDef& cls) {
  ClassUses uses = {ClassUse::kHold, ClassUse::kSelect};
  if (cls.IsObject()) return uses;
  if (!cls.Is(Modifier::kAbstract) && HasConstructor(cls, Access::Kind::kPublic)) {
    uses.Add(ClassUse::kInstantiate);
  }
  if (!cls.modifiers.HasAny({Modifier::kFinal, Modifier::kSealed, Modifier::kEnum}) &&
      SubclassesCanConstruct(cls)) {
    uses |= {ClassUse::kExtend, ClassUse::kInherit};
  }
  return uses;
}

}  // namespace compat
