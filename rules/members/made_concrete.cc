#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"
#include "typing/client/single_method.h"

namespace compat {
namespace {

Verdict TermIsNowConcrete(const MemberPair& m) {
  if (!m.Lost(Modifier::kAbstract) || !m.ClientsCan(MemberUse::kOverride) ||
      !m.ClientsMustImplementLess()) {
    return std::nullopt;
  }
  // The typed tree of a function literal names no method: it takes the one that is abstract.
  const bool served_literals = IsSingleMethodType(m.site().before(), m.site().old_types());
  return Objection{served_literals ? kTastyAndSource : Levels{Level::kSource},
                   "is no longer abstract, so implementations need `override`"};
}

}  // namespace

const DeclarationRule kMemberMadeConcrete{
    .about =
        {
            .id = "member-made-concrete",
            .levels = kTastyAndSource,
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
