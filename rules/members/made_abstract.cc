#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void TermIsNowAbstract(const MemberPair& m, Evidence& evidence) {
  const bool was_implemented =
      !m.before().modifiers.HasAny({Modifier::kAbstract, Modifier::kAbstractOverride});
  const bool lost_body = m.Gained(Modifier::kAbstract) || m.Gained(Modifier::kAbstractOverride);
  if (!was_implemented || !lost_body || !m.ClientsMustImplementMore()) return;
  evidence.Add({kTastyAndSource, {Use::kExtend}, "is now abstract"});
}

void InheritedMethodLostItsCode(const InheritedMethod& m, Evidence& evidence) {
  if (m.LacksMethod() && m.was) evidence.Add({kBinaryOnly, {Use::kExtend}, "is now abstract"});
}

}  // namespace

const Rule kMemberMadeAbstract{
    .id = "member-made-abstract",
    .levels = kEveryLevel,
    .summary = "A member lost its implementation, in a class or trait that clients extend.",
    .effect =
        "Subclasses that relied on the implementation no longer compile, and compiled ones fail "
        "with AbstractMethodError.",
    .remedy = "Keep a default implementation.",
    .example =
        {
            .before = "trait Retry { def attempts: Int = 3 }",
            .after = "trait Retry { def attempts: Int }",
            .remedied = "trait Retry { def attempts: Int = 1 }",
            .client = R"(class Mine extends Retry
new Mine().attempts)",
        },
    .term_changed = TermIsNowAbstract,
    .inherited_method = InheritedMethodLostItsCode,
};

}  // namespace compat
