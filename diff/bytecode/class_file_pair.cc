#include "diff/bytecode/class_file_pair.h"

#include <algorithm>
#include <string>
#include <utility>

#include "apimodel/inline_accessors.h"
#include "apimodel/jvm_names.h"
#include "apimodel/type_builders.h"
#include "diff/bytecode/suspects.h"
#include "diff/mixin_hosts.h"
#include "linkage/descriptor.h"
#include "linkage/origins/derived_names.h"
#include "support/text.h"
#include "surface/served_member.h"

namespace compat {
namespace {

ClassUses UsesByFlags(const JvmClass& cls) {
  if (!cls.flags.Has(JvmFlag::kPublic)) return {};
  ClassUses uses = {ClassUse::kName, ClassUse::kHold, ClassUse::kSelect};
  const bool has_constructor =
      !cls.name.ends_with('$') && std::ranges::any_of(cls.methods, [](const JvmMember& method) {
        return KeyOf(method).IsConstructor() && IsOpenToOtherPackages(method.flags);
      });
  uses.Set(ClassUse::kInstantiate, has_constructor && !cls.flags.Has(JvmFlag::kAbstract));
  if (IsInterface(cls) || (has_constructor && !cls.flags.Has(JvmFlag::kFinal))) {
    uses |= {ClassUse::kExtend, ClassUse::kInherit};
  }
  return uses;
}

// With no declaration to go by, a `$` marks the compiler's own members, but for those it calls.
bool LooksLikeApi(OwnedJvmMember member) {
  if (member.Is(JvmFlag::kSynthetic) && !member.Is(JvmFlag::kBridge)) return false;
  if (member.key().IsField()) return member->name == "MODULE$";
  const std::string name = DecodeName(member->name);
  return !Contains(name, "$") || Contains(name, "$default$") || Contains(name, "$extension") ||
         Contains(name, "inline$") || name.ends_with("$sp");
}

// The compiler copies its value or its body, and refers to nothing.
bool IsCopiedIntoClients(OwnedJvmMember member, const Member& term) {
  return member->is_constant || term.modifiers.HasAny({Modifier::kInline, Modifier::kMacro}) ||
         (term.kind == Member::Kind::kVal && term.type.Is<Constant>());
}

// The member that `inline$x`, `inline$x_=` or `inline$x$i1` reaches, if its class declares it.
OwnedMember BehindInlineAccessor(OwnedMember accessor, TypeSystem& types) {
  const auto declared = types.Declared(*accessor.owner, NameBehindInlineAccessor(accessor->name));
  return declared.size() == 1 ? OwnedMember{accessor.owner, declared.front()} : accessor;
}

// The member that a client's source names where its class file names `origin`, and its class.
std::pair<const ClassDef&, OwnedMember> DeclarationBehind(const MemberOrigin& origin,
                                                          TypeSystem& types) {
  const OwnedMember term = origin.term->Is(Modifier::kInlineAccessor)
                               ? BehindInlineAccessor(origin.term, types)
                               : ServedMember(origin.term, types);
  return {term->IsConstructor() ? *term.owner : *origin.site, term};
}

}  // namespace

ClassUses UsesOfClassFile(const Release& release, const JvmClass& cls) {
  const ClassOrigin origin = release.classes.Of(cls);
  if (origin.declaration != nullptr) return release.reach.UsesOf(*origin.declaration);
  const bool goes_by_flags =
      origin.form == ClassOrigin::Form::kBytecodeOnly && !release.reach.IsExcluded(origin.name);
  return goes_by_flags ? UsesByFlags(cls) : ClassUses{};
}

ClassFilePair::ClassFilePair(const Sides& both, const LibraryDelta& all, const JvmClass& was,
                             const JvmClass* is)
    : sides(both),
      before(both.before),
      after(both.after),
      library(all),
      old_file(was),
      new_file(is),
      origin(before.classes.Of(old_file)),
      uses(UsesOfClassFile(before, old_file)) {}

bool ClassFilePair::ClientsRunSubclass() const {
  return ClientsSubclass() && (origin.declaration == nullptr ||
                               ClientsInstantiateSubclasses(*origin.declaration, sides));
}

bool ClassFilePair::ClientsConstruct() const {
  if (uses.Has(ClassUse::kInstantiate)) return true;
  if (!uses.Has(ClassUse::kInlined) || origin.name.IsObject()) return false;
  return std::ranges::any_of(old_file.methods, [&](const JvmMember& method) {
    const OwnedJvmMember member{&old_file, &method};
    return member.key().IsConstructor() &&
           ClientsReferTo(member, before.members.Of(origin, member));
  });
}

bool ClassFilePair::IsNamedBySuperCalls() const {
  const ClassDef* cls = origin.declaration;
  return cls != nullptr && cls->language == Language::kScala2 && !cls->is_trait &&
         uses.Has(ClassUse::kInherit);
}

bool ClassFilePair::ClientsRefer() const {
  // A member of a hidden parent is linked through the subclass on which it was selected.
  return uses.HasAny(kSubclassing | ClassUses{ClassUse::kHold, ClassUse::kInlined}) ||
         (origin.name.IsObject() && uses.Has(ClassUse::kImplicitScope)) || IsNamedBySuperCalls();
}

bool ClassFilePair::ClientsReferTo(OwnedJvmMember member, const MemberOrigin& of_member) const {
  using Form = MemberOrigin::Form;
  if (!IsOpenToOtherPackages(member->flags)) return false;
  switch (of_member.form) {
    case Form::kInternal:
    case Form::kTraitSetter:
    case Form::kSuperAccessor: return false;
    case Form::kInstance: return uses.Has(ClassUse::kHold) && !origin.name.IsPackageObject();
    // A type pattern on an inner class compares outer instances.
    case Form::kOuterAccessor:
      return uses.Has(ClassUse::kName) && member->name == ExpandedName(old_file.name, "$outer");
    case Form::kBytecodeOnly: return LooksLikeApi(member);
    default: break;
  }
  const Release& old = before;
  const Member& term = *of_member.term.member;
  if (IsCopiedIntoClients(member, term)) return false;
  // Clients box and unbox a value class themselves, however private its field is.
  if (term.modifiers.HasAny({Modifier::kParamAccessor, Modifier::kPrimary}) &&
      of_member.form == Form::kPlain && old.types.IsValueClass(*of_member.site)) {
    return true;
  }
  const EnumSet<MemberUse> of_term = old.reach.UsesOf(*of_member.site, of_member.term, old.types);
  if (of_term.Has(MemberUse::kInlined)) return true;
  const bool needs_subclass =
      term.access.kind == Access::Kind::kProtected && !of_member.site->IsObject();
  return of_term.Has(MemberUse::kCall) &&
         (!needs_subclass || ClientsSubclass() || IsNamedBySuperCalls());
}

bool ClassFilePair::ClientsReferToAnyMember() const {
  for (const JvmClass* owner : before.jvm.SupertypesOf(old_file).All()) {
    if (owner->name == kJvmObject) continue;
    for (const JvmMember& method : owner->methods) {
      const OwnedJvmMember member{owner, &method};
      if (!IsLinkTarget(method) || member.key().IsConstructor()) continue;
      if (ClientsReferTo(member, before.members.Of(origin, member))) return true;
    }
  }
  return false;
}

bool ClassFilePair::IsComparable() const {
  return new_file != nullptr && IsInterface(old_file) == IsInterface(*new_file) && ClientsRefer();
}

bool ClassFilePair::ChangesSupertypes() const {
  return std::ranges::any_of(had().All(), [&](const JvmClass* cls) {
    const ClassDelta* delta = library.Find(cls->name);
    return delta != nullptr && delta->header_changed;
  });
}

std::span<const JvmKey> ClassFilePair::Suspects() const {
  if (!suspects_) suspects_ = FindSuspects(*this);
  return *suspects_;
}

const JvmClass& ClassFilePair::SuperclassOfSubclasses() const {
  if (!IsInterface(old_file)) return old_file;
  const ClassDef* trait = origin.declaration;
  const ClassDef* parent = trait != nullptr ? ClassParentOfTrait(*trait, before.types) : nullptr;
  const JvmClass* file = parent != nullptr ? before.jvm.Find(BinaryName(*parent)) : nullptr;
  return file != nullptr ? *file : *before.jvm.Find(kJvmObject);
}

Subject ClassFilePair::SubjectOfOld(OwnedJvmMember member, const MemberOrigin& of_member) const {
  if (of_member.form == MemberOrigin::Form::kBytecodeOnly) {
    return {.site = origin.name, .undeclared = member.member};
  }
  if (!of_member.term) return Itself();
  const auto [site, term] = DeclarationBehind(of_member, before.types);
  return {site.name, term, sides.overloads.OfOld(site, term).after};
}

Subject ClassFilePair::SubjectOfNew(OwnedJvmMember member, const MemberOrigin& of_member) const {
  if (!of_member.term) return {.site = origin.name, .undeclared = member.member};
  const auto [site, term] = DeclarationBehind(of_member, after.types);
  return {site.name, sides.overloads.OfNew(site, term).before, term};
}

const ClassDef* ClassParentOfTrait(const ClassDef& trait, TypeSystem& types) {
  for (const ClassDef* ancestor : types.Linearization(trait)) {
    if (ancestor->is_trait) continue;
    const bool is_root = ancestor->name == SpelledClass(Standard().object) ||
                         ancestor->name == SpelledClass(Standard().any);
    return is_root ? nullptr : ancestor;
  }
  return nullptr;
}

Doubts DoubtsAbout(const Supertypes& supertypes) {
  Doubts doubts;
  for (const std::string_view name : supertypes.missing) {
    doubts.missing.push_back(DottedBinaryName(name));
  }
  std::ranges::sort(doubts.missing);
  return doubts;
}

}  // namespace compat
