#include "apimodel/substitution.h"
#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void ClassIsNoLongerOpen(const ClassPair& c, Evidence& evidence) {
  using enum Modifier;
  if (!c.Lost(kOpen) || !c.ClientsCan(ClassUse::kExtend) ||
      c.after().modifiers.HasAny({kFinal, kSealed, kAbstract}))
    return;
  evidence.Add({{}, {Use::kExtend}, "is no longer open"});
}

}  // namespace

const Rule kLostOpen{
    .id = "lost-open",
    .severity = Severity::kHazard,
    .summary = "A class is no longer `open`.",
    .effect = "Clients that extend it get a feature warning.",
    .remedy = "Keep it open and mark it @deprecatedInheritance.",
    .example =
        {
            .before = "open class Writer",
            .after = "class Writer",
            .remedied = R"(@deprecatedInheritance("will be closed", "1.1") open class Writer)",
            .client = R"(class Mine extends Writer
new Mine)",
        },
    .class_kept = ClassIsNoLongerOpen,
};

}  // namespace compat
