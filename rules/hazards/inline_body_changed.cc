#include "apimodel/printer/printer.h"
#include "diff/declarations/inline_pair.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void InlineBodiesDiffer(const ClassPair& c, Evidence& evidence) {
  ForEachInlinePair(c, [&](const InlinePair& method) {
    Claim claim{.uses = {Use::kCall}, .what = "has a new inline body", .subject = method.subject()};
    if (method.BodyChanged()) return evidence.Add(claim);
    if (const OwnedMember helper = method.ChangedHelper(/*through_api=*/false)) {
      claim.what = helper->Is(Modifier::kInline) ? "inlines a helper that changed"
                                                 : "runs macro code that changed";
      claim.note = Concat("The change is in ", SymbolOf(helper.owner->name, *helper.member), '.');
      evidence.Add(claim);
    }
  });
}

}  // namespace

const Rule kInlineBodyChanged{
    .id = "inline-body-changed",
    .severity = Severity::kHazard,
    .summary = "The body of an inline method changed, or a helper or macro behind it.",
    .effect =
        "Compiled clients have a copy of the old body, and keep running it until they are rebuilt.",
    .remedy =
        "Keep inline bodies thin, and have them call a plain method that is free to "
        "change.",
    .example =
        {
            .before = R"(object Tax {
  def rate: Int = 3
  inline def on(sum: Int): Int = sum * rate
})",
            .after = R"(object Tax {
  def rate: Int = 3
  inline def on(sum: Int): Int = sum * (rate + 1)
})",
            .remedied = R"(object Tax {
  def rate: Int = 4
  inline def on(sum: Int): Int = sum * rate
})",
            .client = "Tax.on(2)",
        },
    .class_reached = InlineBodiesDiffer,
};

}  // namespace compat
