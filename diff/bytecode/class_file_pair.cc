#include "diff/bytecode/class_file_pair.h"

#include <algorithm>

#include "apimodel/inline_accessors.h"
#include "apimodel/jvm_names.h"
#include "findings/subject_name.h"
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

struct Versions {
  FullName site;
  OwnedMember here;
  OwnedMember there;
};

Versions VersionsOf(const MemberSource& origin, LinkSide& here, LinkSide& there) {
  TypeSystem& types = here.release.types;
  const OwnedMember term = origin.term->Is(Modifier::kInlineAccessor)
                               ? BehindInlineAccessor(origin.term, types)
                               : ServedMember(origin.term, types);
  const ClassDef& site = term->IsConstructor() ? *term.owner : *origin.site;
  return {site.name, term,
          here.members.overloads().Counterpart(site, term, there.members.overloads())};
}

Subject BytecodeSubject(FullName site, OwnedJvmMember member) {
  return {.site = site,
          .jvm_name = member.key().IsConstructor() ? "this" : DecodeName(member->name),
          .jvm_descriptor = std::string(member->descriptor)};
}

}  // namespace

ClassUses LinkSide::UsesOf(const JvmClass& cls) const {
  const ClassSource source = classes.Of(cls);
  if (source.declaration != nullptr) return release.reach.UsesOf(*source.declaration);
  const bool goes_by_flags =
      source.form == ClassSource::Form::kBytecodeOnly && !release.reach.IsExcluded(source.name);
  return goes_by_flags ? UsesByFlags(cls) : ClassUses{};
}

LinkSite::LinkSite(LinkSide& old_side, LinkSide& new_side, const ClassDelta& delta)
    : before(old_side),
      after(new_side),
      old_file(*delta.before),
      new_file(delta.after),
      source(old_side.classes.Of(old_file)),
      uses(old_side.UsesOf(old_file)) {}

bool LinkSite::IsNamedBySuperCalls() const {
  const ClassDef* cls = source.declaration;
  return cls != nullptr && cls->language == Language::kScala2 && !cls->is_trait &&
         uses.Has(ClassUse::kInherit);
}

bool LinkSite::ClientsRefer() const {
  // A member of a hidden parent is linked through the subclass on which it was selected.
  return uses.HasAny(kSubclassing | ClassUses{ClassUse::kHold, ClassUse::kInlined}) ||
         (source.name.IsObject() && uses.Has(ClassUse::kImplicitScope)) || IsNamedBySuperCalls();
}

bool LinkSite::ClientsReferTo(OwnedJvmMember member, const MemberSource& origin) const {
  using Form = MemberSource::Form;
  if (!IsOpenToOtherPackages(member->flags)) return false;
  switch (origin.form) {
    case Form::kInternal:
    case Form::kTraitSetter:
    case Form::kSuperAccessor: return false;
    case Form::kInstance: return uses.Has(ClassUse::kHold) && !source.name.IsPackageObject();
    // A type pattern on an inner class compares outer instances.
    case Form::kOuterAccessor:
      return uses.Has(ClassUse::kName) && member->name == ExpandedName(old_file.name, "$outer");
    case Form::kBytecodeOnly: return LooksLikeApi(member);
    default: break;
  }
  const Release& old = before.release;
  const Member& term = *origin.term.member;
  if (IsCopiedIntoClients(member, term)) return false;
  // Clients box and unbox a value class themselves, however private its field is.
  if (term.modifiers.HasAny({Modifier::kParamAccessor, Modifier::kPrimary}) &&
      origin.form == Form::kPlain && old.types.IsValueClass(*origin.site)) {
    return true;
  }
  const EnumSet<MemberUse> of_term = old.reach.UsesOf(*origin.site, origin.term, old.types);
  if (of_term.Has(MemberUse::kInlined)) return true;
  const bool needs_subclass =
      term.access.kind == Access::Kind::kProtected && !origin.site->IsObject();
  return of_term.Has(MemberUse::kCall) &&
         (!needs_subclass || ClientsSubclass() || IsNamedBySuperCalls());
}

bool LinkSite::ClientsReferToAnyMember() const {
  for (const JvmClass* owner : before.jvm.SupertypesOf(old_file).All()) {
    if (owner->name == kJvmObject) continue;
    for (const JvmMember& method : owner->methods) {
      const OwnedJvmMember member{owner, &method};
      if (!IsLinkTarget(method) || member.key().IsConstructor()) continue;
      if (ClientsReferTo(member, before.members.Of(source, member))) return true;
    }
  }
  return false;
}

Subject LinkSite::SubjectOfOld(OwnedJvmMember member, const MemberSource& origin) const {
  if (origin.form == MemberSource::Form::kBytecodeOnly) return BytecodeSubject(source.name, member);
  if (!origin.term) return Itself();
  const Versions versions = VersionsOf(origin, before, after);
  return {.site = versions.site, .before = versions.here, .after = versions.there};
}

Subject LinkSite::SubjectOfNew(OwnedJvmMember member, const MemberSource& origin) const {
  if (!origin.term) return BytecodeSubject(source.name, member);
  const Versions versions = VersionsOf(origin, after, before);
  return {.site = versions.site, .before = versions.there, .after = versions.here};
}

Change& LinkSite::Report(const Rule& rule, Subject subject, std::string_view what) {
  Change& change = changes_.emplace_back();
  change.rule = &rule;
  change.levels = {Level::kBinary};
  change.message = Concat(NameInMessage(subject), ' ', what);
  change.subject = std::move(subject);
  return change;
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
