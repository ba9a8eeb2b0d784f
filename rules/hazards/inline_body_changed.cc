#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void InlineBodyDiffers(const MemberPair& m, Evidence& evidence) {
  const InlineBody* was = m.before().inline_body.get();
  const InlineBody* is = m.after().inline_body.get();
  if (!m.before().Is(Modifier::kInline) || was == nullptr || is == nullptr ||
      was->fingerprint == is->fingerprint)
    return;
  // Compilers of different minor versions write the same source as different trees.
  if (m.old_member().owner->format_minor != m.new_member().owner->format_minor) return;
  evidence.Add({{}, {Use::kCall}, "has another inline body"});
}

}  // namespace

const Rule kInlineBodyChanged{
    .id = "inline-body-changed",
    .severity = Severity::kHazard,
    .summary = "The body of an inline method changed.",
    .effect = "Compiled clients keep the old code until they are rebuilt.",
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
    .term_changed = InlineBodyDiffers,
};

}  // namespace compat
