#include "apimodel/substitution.h"
#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict ClassIsNoLongerOpen(const ClassPair& c) {
  using enum Modifier;
  if (!c.Lost(kOpen) || !c.ClientsCan(ClassUse::kExtend) ||
      c.after().modifiers.HasAny({kFinal, kSealed, kAbstract})) {
    return std::nullopt;
  }
  return Objection{{}, "is no longer open", "RestrictedOpenLevelChange"};
}

}  // namespace

const DeclarationRule kLostOpen{
    .about =
        {
            .id = "lost-open",
            .severity = Severity::kHazard,
            .summary = "A class is no longer `open`.",
            .effect = "Clients that extend it get a feature warning.",
            .remedy = "Keep it open and mark it @deprecatedInheritance.",
            .example =
                {
                    .before = "open class Writer",
                    .after = "class Writer",
                    .remedied =
                        R"(@deprecatedInheritance("will be closed", "1.1") open class Writer)",
                    .client = R"(class Mine extends Writer
new Mine)",
                },
        },
    .class_kept = ClassIsNoLongerOpen,
};

}  // namespace compat
