#include "rules/catalog.h"
#include "rules/pairs/member_pair.h"

namespace compat {
namespace {

Verdict TermIsNowConcrete(const MemberPair& m) {
  if (!m.Lost(Modifier::kAbstract) || !m.ClientsCan(MemberUse::kOverride) ||
      !m.ClientsMustImplementLess()) {
    return std::nullopt;
  }
  return Objection{{Level::kSource}, "is no longer abstract, so implementations need `override`"};
}

}  // namespace

const DeclarationRule kMemberMadeConcrete{
    .about =
        {
            .id = "member-made-concrete",
            .levels = {Level::kSource},
            .summary = "An abstract member that clients implement gained an implementation.",
            .effect = "Implementations without `override` no longer compile, nor do function "
                      "literals for it.",
            .remedy = "Keep it abstract, and put the implementation in a new subtrait.",
            .example =
                {
                    .before = "trait Retry { def attempts: Int }",
                    .after = "trait Retry { def attempts: Int = 3 }",
                    .remedied = R"(trait Retry { def attempts: Int }
trait DefaultRetry extends Retry { def attempts: Int = 3 })",
                    .client = R"(class Mine extends Retry { def attempts: Int = 1 }
new Mine)",
                },
        },
    .term_changed = TermIsNowConcrete,
};

}  // namespace compat
