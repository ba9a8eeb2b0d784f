#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void TermIsNoLongerExtension(const MemberPair& m, Evidence& evidence) {
  if (m.Lost(Modifier::kExtension)) {
    return evidence.Add({kSourceOnly, {Use::kExtensionCall}, "is no longer an extension method"});
  }
  // An override must agree with what it overrides on being an extension.
  if (m.Gained(Modifier::kExtension) && m.ClientsCan(MemberUse::kOverride)) {
    evidence.Add({kTastyAndSource,
                  {Use::kOverride},
                  "is now an extension method, which plain methods cannot override"});
  }
}

}  // namespace

const Rule kNoLongerExtension{
    .id = "no-longer-extension",
    .levels = kTastyAndSource,
    .summary = "An extension method became a plain method.",
    .effect = "Calls that put the receiver before the dot no longer compile.",
    .remedy = "Keep it an extension: it can be called as a plain method too.",
    .example =
        {
            .before = "object Syntax { extension (text: String) def twice: String = text * 2 }",
            .after = "object Syntax { def twice(text: String): String = text * 2 }",
            .remedied = R"(object Syntax {
  extension (text: String) def twice: String = text * 2
  def doubled(text: String): String = twice(text)
})",
            .client = R"(import Syntax.*
"a".twice)",
        },
    .term_changed = TermIsNoLongerExtension,
};

}  // namespace compat
