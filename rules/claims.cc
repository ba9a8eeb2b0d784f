#include "rules/claims.h"

#include <utility>

#include "linkage/descriptor.h"
#include "support/text.h"
#include "typing/client/implicit_scope.h"

namespace compat {

Use PlainUseOf(const MemberPair& pair) {
  if (!pair.old_member()) return Use::kExtend;
  if (pair.before().IsType()) return Use::kName;
  if (pair.before().IsConstructor()) {
    const bool is_instantiated = pair.site().ClientsCan(ClassUse::kInstantiate) &&
                                 pair.before().access.kind == Access::Kind::kPublic;
    return is_instantiated ? Use::kInstantiate : Use::kExtend;
  }
  return pair.ClientsCan(MemberUse::kCall) ? Use::kCall : Use::kOverride;
}

Uses EveryUseOf(const MemberPair& pair) {
  Uses uses = {PlainUseOf(pair)};
  if (pair.ClientsCan(MemberUse::kOverride)) uses.Add(Use::kOverride);
  if (IsImplicit(pair.before())) uses.Add(Use::kImplicitSearch);
  return uses;
}

Uses SubclassUsesOf(const ClassPair& pair) {
  const bool only_by_literals = pair.ClientsCan(ClassUse::kLambda);
  return {only_by_literals ? Use::kFunctionLiteral : Use::kExtend};
}

Use UseBehind(const BrokenReference& reference) {
  using Form = MemberOrigin::Form;
  const auto& [form, site, term] = reference.origin;
  if (form == Form::kJavaForm || form == Form::kStaticForwarder) return Use::kJavaCall;
  if (form == Form::kOuterAccessor) return Use::kPattern;
  if (form == Form::kInstance) return Use::kName;
  if (term) {
    const Release& old = reference.site.before;
    const EnumSet<MemberUse> uses = old.reach.UsesOf(*site, term, old.types);
    if (uses.Has(MemberUse::kInlined) && !uses.Has(MemberUse::kCall)) return Use::kInlinedCode;
    if (term->Is(Modifier::kDefaultGetter)) return Use::kOmittedDefault;
    if (term->Is(Modifier::kSetter)) return Use::kAssign;
  }
  if (!reference.was.key().IsConstructor()) return Use::kCall;
  const bool is_for_subclasses = reference.site.old_file.flags.Has(JvmFlag::kAbstract) ||
                                 (term && term->access.kind == Access::Kind::kProtected);
  return is_for_subclasses ? Use::kExtend : Use::kInstantiate;
}

Claim LinkFails(const BrokenReference& reference, std::string what, std::string note) {
  Claim claim{kBinaryOnly, {UseBehind(reference)}, std::move(what), std::move(note)};
  claim.levels.Set(Level::kTasty, reference.IsAlsoInTasty());
  return claim;
}

std::string ClientsLinkTo(const BrokenReference& reference) {
  return Concat("Compiled clients link to ", SpellJvmMember(*reference.was.member), '.');
}

std::string SubclassesLack(const InheritedMethod& method) {
  return Concat("Compiled subclasses lack ", SpellJvmMember(*method.now.member), '.');
}

void AddMiscast(const Doubted<Miscast>& miscast, Claim claim, Evidence& evidence) {
  const bool is_mild = miscast.value == Miscast::kOnSomeValues && miscast.doubts.empty();
  claim.levels = kBinaryOnly;
  claim.uses = {is_mild ? Use::kDowncast : Use::kCast};
  evidence.AddIf(Answer(miscast.value != Miscast::kNever, miscast.doubts), claim);
}

}  // namespace compat
