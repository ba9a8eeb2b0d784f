#include <algorithm>

#include "rules/catalog.h"
#include "rules/claims.h"
#include "rules/member_check.h"
#include "typing/client/givens.h"
#include "typing/client/implicit_scope.h"

namespace compat {
namespace {

void CompareImplicitness(const Declaration& before, const Declaration& after, Evidence& evidence) {
  const auto add = [&](const char* what) {
    evidence.Add({kSourceOnly, {Use::kImplicitSearch}, what});
  };
  if (IsImplicit(before) && !IsImplicit(after)) {
    add(before.Is(Modifier::kGiven) ? "is no longer a given" : "is no longer implicit");
  } else if (!before.Is(Modifier::kGiven) && after.Is(Modifier::kGiven)) {
    add("is now a given, which a wildcard import leaves out");
  }
}

// In its own implicit scope an instance is found by its type, so another can take its place.
// Anywhere else, clients import it by name.
bool HasImplicitReplacement(const MemberPair& m) {
  const ClassDef& old_site = m.site().before();
  TypeSystem& old_types = m.site().old_types();
  const Type searched = SearchedType(old_types, old_site, m.old_member());
  if (std::ranges::count(OwnHoldersInScopeOf(old_types, searched), &old_site) == 0) return false;
  return std::ranges::any_of(GivensOf(m.types(), m.NewSite()), [&](const Given& other) {
    return other.member->Is(Modifier::kImplicit) &&
           SignatureSuitsSource(MemberPair(m.site(), m.old_member(), other.member, other.type));
  });
}

void TermIsNoLongerImplicit(const MemberPair& m, Evidence& evidence) {
  if (IsImplicit(m.before()) && !IsImplicit(m.after())) {
    const auto [is_replaced, doubts] = m.sides().Weigh([&] { return HasImplicitReplacement(m); });
    if (is_replaced) return;
    m.sides().Recall(doubts);
  }
  CompareImplicitness(m.before(), m.after(), evidence);
}

void ObjectIsNoLongerImplicit(const ClassPair& c, Evidence& evidence) {
  if (c.before().IsObject()) CompareImplicitness(c.before(), c.NamedAfter(), evidence);
}

}  // namespace

const Rule kNoLongerImplicit{
    .id = "no-longer-implicit",
    .levels = kSourceOnly,
    .summary = "An implicit or a given is no longer one, or an implicit became a given.",
    .effect =
        "Clients that relied on it get \"no given instance\". A wildcard import "
        "brings in an implicit, but not a given.",
    .remedy =
        "Keep it implicit; to prefer a new instance, move the old one to a "
        "low-priority parent.",
    .example =
        {
            .before = R"(class Money
object Money { implicit val order: Ordering[Money] = (_, _) => 0 })",
            .after = R"(class Money
object Money { val order: Ordering[Money] = (_, _) => 0 })",
            .remedied = R"(class Money
sealed trait OldInstances { implicit val order: Ordering[Money] = (_, _) => 0 }
object Money extends OldInstances { implicit val byAmount: Ordering[Money] = (_, _) => 1 })",
            .client = "summon[Ordering[Money]]",
        },
    .class_kept = ObjectIsNoLongerImplicit,
    .term_changed = TermIsNoLongerImplicit,
};

}  // namespace compat
