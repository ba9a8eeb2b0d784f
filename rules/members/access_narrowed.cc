#include <algorithm>

#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "typing/client/single_method.h"

namespace compat {
namespace {

// Scala 3 pays no heed to the qualifier.
bool IsNowOnlyForThis(const MemberPair& m) {
  return m.new_member().owner->language == Language::kScala2 &&
         VisibilityOf(m.before()) == Visibility::kProtected && !m.before().access.is_local &&
         VisibilityOf(m.after()) == Visibility::kProtected && m.after().access.is_local;
}

// The compiler lets TASTy call a method that is out of sight if any overload of it is in sight.
// That is what makes a stub that is kept for compiled callers work for inlined calls too.
bool StaysBesidePublicOverload(const MemberPair& m) {
  const Access& access = m.after().access;
  if (!m.after().IsTerm() || m.after().IsConstructor() ||
      m.NewSite().language != Language::kScala3 ||
      (access.kind == Access::Kind::kPrivate && !access.is_qualified)) {
    return false;
  }
  return std::ranges::any_of(
      m.types().Terms(m.NewSite(), m.after().name),
      [](OwnedMember overload) { return VisibilityOf(*overload.member) == Visibility::kPublic; });
}

void MemberIsLessVisible(const MemberPair& m, Evidence& evidence) {
  const Visibility now = VisibilityOf(m.after());
  if (IsNowOnlyForThis(m))
    return evidence.Add({kSourceOnly, {Use::kCall}, "is now protected[this]"});
  if (now >= VisibilityOf(m.before())) return;
  Claim claim{kTastyAndSource, EveryUseOf(m),
              Concat("is now ", SpellAccess(m.after().access, m.new_member().owner->language))};
  if (now == Visibility::kProtected) claim.uses.Remove(Use::kOverride);
  // Only subclasses call the constructor of an abstract class. Scala 3 still refuses a protected
  // one to an anonymous subclass inside an inline method, and Scala 2 to a function literal.
  if (now == Visibility::kProtected && m.before().IsConstructor() &&
      m.site().before().Is(Modifier::kAbstract)) {
    const bool served_literals = m.site().before().language == Language::kScala2 &&
                                 IsSingleMethodType(m.site().before(), m.site().old_types());
    if (m.NewSite().language != Language::kScala3 && !served_literals) return;
    claim.levels = kSourceOnly;
    claim.uses = {served_literals ? Use::kFunctionLiteral : Use::kExtend};
  }
  if (evidence.Ask([&] { return StaysBesidePublicOverload(m); }).IsYes()) {
    claim.levels = kSourceOnly;
    if (claim.uses.Has(Use::kOverride)) evidence.Add({kTastyOnly, {Use::kOverride}, claim.what});
  }
  evidence.Add(claim);
}

void TargetIsLessAccessible(const BrokenReference& r, Evidence& evidence) {
  if (r.StillResolves() && Openness(r.now->flags) < Openness(r.was->flags)) {
    evidence.Add(LinkFails(
        r, r.now.Is(JvmFlag::kProtected) ? "is now protected" : "is now package-private"));
  } else if (r.IsHiddenByField() && r.now.owner->is_scala) {
    evidence.Add(LinkFails(r, "is now hidden by a private field of the same name"));
  } else if (r.LostOnlyThisForm() && r.subject.after->access.kind == Access::Kind::kPrivate &&
             r.origin.form == MemberOrigin::Form::kPlain && r.origin.term == r.subject.before) {
    evidence.Add(LinkFails(r, "is now private"));
  }
}

}  // namespace

const Rule kMemberAccessNarrowed{
    .id = "member-access-narrowed",
    .levels = kEveryLevel,
    .summary = "A member became private or protected.",
    .effect = "Clients that use it no longer compile.",
    .remedy = "Keep it visible and mark it @deprecated.",
    .example =
        {
            .before = "object Pool { def drain(): Int = 0 }",
            .after = "object Pool { private[lib] def drain(): Int = 0 }",
            .remedied = R"(object Pool { @deprecated("internal", "1.1") def drain(): Int = 0 })",
            .client = "Pool.drain()",
        },
    .term_changed = MemberIsLessVisible,
    .type_changed = MemberIsLessVisible,
    .broken_reference = TargetIsLessAccessible,
};

}  // namespace compat
