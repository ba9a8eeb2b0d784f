#include "diff/bytecode/inherited_method.h"

#include <string>

#include "linkage/descriptor.h"
#include "support/text.h"
#include "typing/client/single_method.h"

namespace compat {
namespace {

using Trouble = InheritedMethod::Trouble;

// If the superclass is gone, the subclass is left with what the site itself brings.
Supertypes NewSupertypesOfSubclass(const ClassFilePair& site) {
  const JvmClass& old_superclass = site.SuperclassOfSubclasses();
  const JvmClass* superclass = site.after.jvm.Find(old_superclass.name);
  if (superclass != nullptr)
    return site.after.jvm.SupertypesOfSubclass(*superclass, *site.new_file);
  Supertypes known = site.has();
  known.missing.push_back(old_superclass.name);
  return known;
}

// The inherited method that a new one overrides under another descriptor, such as `f(A)` for
// `f(String)`. A client's override has the new descriptor too.
OwnedJvmMember Specialised(const ClassFilePair& site, const Supertypes& had, OwnedJvmMember now) {
  for (const JvmMember* bridge : site.after.jvm.DeclaredMethods(*now.owner, now->name)) {
    if (!bridge->flags.Has(JvmFlag::kBridge)) continue;
    const OwnedJvmMember was = site.before.jvm.Select(had, KeyOf(*bridge)).method;
    if (!was) continue;
    const OwnedMember successor =
        site.SubjectOfOld(was, site.before.members.Of(site.origin, was)).after;
    if (successor &&
        successor == site.after.members.Of(site.after.classes.Of(*site.new_file), now).term)
      return was;
  }
  return {};
}

}  // namespace

bool InheritedMethod::LacksField() const {
  return trouble == Trouble::kUnimplemented && !LacksSuperAccessor() && origin.term &&
         (!origin.term->Is(Modifier::kAbstract) ||
          origin.form == MemberOrigin::Form::kTraitSetter) &&
         subject.after->kind != Member::Kind::kDef;
}

CompiledSubclass::CompiledSubclass(const ClassFilePair& site)
    : site_(site),
      had_(site.before.jvm.SupertypesOfSubclass(site.SuperclassOfSubclasses(), site.old_file)),
      has_(NewSupertypesOfSubclass(site)) {}

std::optional<InheritedMethod> CompiledSubclass::FindTrouble(JvmKey key) const {
  if (key.IsField() || key.IsConstructor()) return std::nullopt;
  const Selection now = site_.after.jvm.Select(has_, key);
  if (!now.method) return std::nullopt;
  const bool is_unusable = now.method.Is(JvmFlag::kAbstract) || now.rival;
  if (!is_unusable && !now.method.Is(JvmFlag::kFinal)) return std::nullopt;
  const Selection was = site_.before.jvm.Select(had_, key);
  if (!is_unusable)
    return IfOverridden(was.method ? was.method : Specialised(site_, had_, now.method), now.method);
  if (was.method && (was.method.Is(JvmFlag::kAbstract) || was.rival)) return std::nullopt;

  const MemberOrigin origin =
      site_.after.members.Of(site_.after.classes.Of(*site_.new_file), now.method);
  InheritedMethod method{.site = site_,
                         .trouble = now.rival ? Trouble::kConflicting : Trouble::kUnimplemented,
                         .was = was.method,
                         .now = now.method,
                         .rival = now.rival,
                         .origin = origin,
                         .subject = site_.SubjectOfNew(now.method, origin),
                         .doubts = DoubtsAbout(has_)};
  if (IsHarmless(method)) return std::nullopt;
  return method;
}

std::optional<InheritedMethod> CompiledSubclass::IfOverridden(OwnedJvmMember was,
                                                              OwnedJvmMember now) const {
  if (!was || was.Is(JvmFlag::kFinal) || !IsOpenToOtherPackages(was->flags)) return std::nullopt;
  const Release& old = site_.before;
  const MemberOrigin origin = old.members.Of(site_.origin, was);
  const bool was_overridable =
      origin.term
          ? old.reach.UsesOf(*origin.site, origin.term, old.types).Has(MemberUse::kOverride)
          : origin.form == MemberOrigin::Form::kBytecodeOnly && site_.ClientsReferTo(was, origin);
  if (!was_overridable) return std::nullopt;
  return InheritedMethod{.site = site_,
                         .trouble = Trouble::kFinal,
                         .was = was,
                         .now = now,
                         .origin = origin,
                         .subject = site_.SubjectOfOld(was, origin)};
}

bool CompiledSubclass::IsHarmless(const InheritedMethod& method) const {
  const MemberOrigin& origin = method.origin;
  if (method.trouble == Trouble::kConflicting) {
    // A class has a forwarder of its own for each concrete method of a Scala trait.
    return (method.was && method.was.owner->is_scala) ||
           origin.form == MemberOrigin::Form::kInternal;
  }
  return (origin.term && site_.after.reach.IsExcluded(origin.term)) ||
         (method.was && ForwarderStillWorks(method.was)) ||
         (origin.form == MemberOrigin::Form::kTraitSetter && method.subject.before &&
          NeverInitializes(*method.now.owner));
}

// Only a trait's initialiser calls its setters, and a subclass calls only those that it knew of.
bool CompiledSubclass::NeverInitializes(const JvmClass& trait) const {
  const JvmClass* known = site_.before.jvm.Find(trait.name);
  return known != nullptr && had_.names.contains(trait.name) &&
         site_.before.jvm.DeclaredMethods(*known, "$init$").empty();
}

// Whether the subclass's own forwarder still finds the trait's code. A function literal has none.
bool CompiledSubclass::ForwarderStillWorks(OwnedJvmMember was) const {
  const JvmClass* trait = site_.after.jvm.Find(was.owner->name);
  const ClassDef* declared = site_.origin.declaration;
  if (trait == nullptr || declared == nullptr || !was.owner->is_scala || !IsInterface(*was.owner)) {
    return false;
  }
  const std::string name = Concat(was->name, '$');
  const std::string descriptor = WithReceiver(was->descriptor, trait->name);
  return site_.after.jvm.Declared(*trait, {name, descriptor}) &&
         site_.sides.Ask([&] { return IsSingleMethodType(*declared, site_.before.types); }).IsNo();
}

}  // namespace compat
