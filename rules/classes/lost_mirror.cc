#include "rules/catalog.h"
#include "rules/claims.h"
#include "typing/client/mirrors.h"

namespace compat {
namespace {

void MirrorIsLost(const ClassPair& c, Evidence& evidence) {
  const bool can_have_one = c.before().modifiers.HasAny({Modifier::kSealed, Modifier::kCase});
  if (!can_have_one || &c.before() == &c.after() || c.before().IsObject()) return;
  if (!HasMirror(c.old_types(), c.before()) || HasMirror(c.types(), c.after())) return;
  evidence.Add(
      {kSourceOnly, {Use::kDerive}, "no longer has the Mirror that type class derivation needs"});
}

}  // namespace

const Rule kLostMirror{
    .id = "lost-mirror",
    .levels = kEveryLevel,
    .summary =
        "The compiler can no longer derive type classes for a case class or a sealed type: it has "
        "no Mirror.",
    .effect = "Clients' `derives` clauses and generic derivations for it no longer compile.",
    .remedy =
        "Keep every child a case class or a case object, and every case class to one "
        "parameter list.",
    .example =
        {
            .before = R"(sealed trait Payment
case object Cash extends Payment)",
            .after = R"(sealed trait Payment
case object Cash extends Payment
final class Card(val number: String) extends Payment)",
            .remedied = R"(sealed trait Payment
case object Cash extends Payment
final case class Card(number: String) extends Payment)",
            .client = "summon[scala.deriving.Mirror.SumOf[Payment]]",
        },
    .class_kept = MirrorIsLost,
};

}  // namespace compat
