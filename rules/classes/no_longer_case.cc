#include "rules/catalog.h"
#include "rules/claims.h"
#include "typing/client/mirrors.h"

namespace compat {
namespace {

void ClassIsNoLongerCase(const ClassPair& c, Evidence& evidence) {
  if (c.before().IsObject() || !c.Lost(Modifier::kCase)) return;
  // Whatever is written out by hand, deriving for it needs a case class.
  const bool loses_product = !c.ChangedAncestors().empty();
  if (!loses_product && !HasMirror(c.old_types(), c.before())) return;
  evidence.Add({kSourceOnly, {Use::kDerive}, "is no longer a case class"});
}

}  // namespace

const Rule kNoLongerCaseClass{
    .id = "no-longer-case-class",
    .levels = kEveryLevel,
    .summary = "A case class became a plain class.",
    .effect = "Clients lose its apply, copy, patterns and Product.",
    .remedy = "Keep it a case class, and add the plain class under a new name.",
    .example =
        {
            .before = "final case class Header(name: String)",
            .after = "final class Header(val name: String)",
            .remedied = R"(final case class Header(name: String)
final class RawHeader(val name: String))",
            .client = R"(Header("a").copy(name = "b"))",
        },
    .class_kept = ClassIsNoLongerCase,
};

}  // namespace compat
