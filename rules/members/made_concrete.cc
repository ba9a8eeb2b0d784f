#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "typing/client/single_method.h"

namespace compat {
namespace {

void TermIsNowConcrete(const MemberPair& m, Evidence& evidence) {
  if (!m.Lost(Modifier::kAbstract) || !m.ClientsCan(MemberUse::kOverride) ||
      !m.ClientsMustImplementLess())
    return;
  constexpr std::string_view kWhat = "is no longer abstract, so implementations need `override`";
  evidence.Add({kTastyAndSource, {Use::kOverride}, Concat(kWhat)});
  evidence.AddIf(
      evidence.Ask([&] { return IsSingleMethodType(m.site().before(), m.site().old_types()); }),
      {kTastyAndSource, {Use::kFunctionLiteral}, Concat(kWhat)});
}

}  // namespace

const Rule kMemberMadeConcrete{
    .id = "member-made-concrete",
    .levels = kTastyAndSource,
    .summary = "An abstract member that clients implement gained an implementation.",
    .effect =
        "Implementations without `override` no longer compile, nor do function "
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
    .term_changed = TermIsNowConcrete,
};

}  // namespace compat
