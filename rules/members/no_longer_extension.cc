#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict TermIsNoLongerExtension(const MemberPair& m) {
  if (m.Lost(Modifier::kExtension)) {
    return Objection{{Level::kSource}, "is no longer an extension method"};
  }
  // An override must agree with what it overrides on being an extension.
  if (m.Gained(Modifier::kExtension) && m.ClientsCan(MemberUse::kOverride)) {
    return Objection{kTastyAndSource,
                     "is now an extension method, which plain methods cannot override"};
  }
  return std::nullopt;
}

}  // namespace

const DeclarationRule kNoLongerExtension{
    .about =
        {
            .id = "no-longer-extension",
            .levels = kTastyAndSource,
            .summary = "An extension method became a plain method.",
            .effect = "Calls that put the receiver before the dot no longer compile.",
            .remedy = "Keep it an extension: it can be called as a plain method too.",
            .example =
                {
                    .before =
                        "object Syntax { extension (text: String) def twice: String = text * 2 }",
                    .after = "object Syntax { def twice(text: String): String = text * 2 }",
                    .remedied = R"(object Syntax {
  extension (text: String) def twice: String = text * 2
  def doubled(text: String): String = twice(text)
})",
                    .client = R"(import Syntax.*
"a".twice)",
                },
        },
    .term_changed = TermIsNoLongerExtension,
};

}  // namespace compat
