#include "apimodel/visibility.h"
#include "diff/declarations/class_pair.h"
#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"
#include "typing/client/implicit_scope.h"

namespace compat {
namespace {

Verdict CompareImplicitness(const Declaration& before, const Declaration& after) {
  if (IsImplicit(before) && !IsImplicit(after)) {
    return Objection{
        {Level::kSource},
        before.Is(Modifier::kGiven) ? "is no longer a given" : "is no longer implicit"};
  }
  if (before.Is(Modifier::kGiven) || !after.Is(Modifier::kGiven)) return std::nullopt;
  return Objection{{Level::kSource}, "is now a given, which a wildcard import leaves out"};
}

// In a companion an instance is found by its type, so another implicit can take its place.
bool HasImplicitReplacement(const MemberPair& m) {
  const ClassDef& site = m.NewSite();
  if (!site.IsObject() || m.types().FindClass(site.name.Companion()) == nullptr) return false;
  for (const ClassDef* owner : m.types().Linearization(site)) {
    for (const Member& member : owner->members) {
      if (!member.Is(Modifier::kImplicit) || VisibilityOf(member) != Visibility::kPublic) continue;
      if (!MemberPair(m.site(), m.old_member(), {owner, &member},
                      m.types().TypeIn(site, {owner, &member}))
               .Signature()
               .Breaks(Level::kSource)) {
        return true;
      }
    }
  }
  return false;
}

Verdict TermIsNoLongerImplicit(const MemberPair& m) {
  Verdict verdict = CompareImplicitness(m.before(), m.after());
  return verdict && !IsImplicit(m.after()) && HasImplicitReplacement(m) ? std::nullopt : verdict;
}

Verdict ObjectIsNoLongerImplicit(const ClassPair& c) {
  return c.before().IsObject() ? CompareImplicitness(c.before(), c.NamedAfter()) : std::nullopt;
}

}  // namespace

const DeclarationRule kNoLongerImplicit{
    .about =
        {
            .id = "no-longer-implicit",
            .levels = {Level::kSource},
            .summary = "An implicit or a given is no longer found as it was.",
            .effect = "Clients that relied on it get \"no given instance\". A wildcard import "
                      "brings in an implicit, but not a given.",
            .remedy = "Keep it implicit; to prefer a new instance, move the old one to a "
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
        },
    .class_kept = ObjectIsNoLongerImplicit,
    .term_changed = TermIsNoLongerImplicit,
};

}  // namespace compat
