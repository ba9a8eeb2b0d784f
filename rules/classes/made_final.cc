#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict ClassIsNowFinal(const ClassPair& c) {
  if (!c.ClientsCan(ClassUse::kExtend) || !c.Gained(Modifier::kFinal)) return std::nullopt;
  return Objection{kTastyAndSource, "is now final", "RestrictedOpenLevelChange"};
}

}  // namespace

const DeclarationRule kClassMadeFinal{
    .about =
        {
            .id = "class-made-final",
            .levels = kEveryLevel,
            .summary = "A class that clients can extend became final.",
            .effect = "Clients that extend it no longer load or compile.",
            .remedy = "Keep it extensible and mark it @deprecatedInheritance.",
            .example =
                {
                    .before = "class Buffer",
                    .after = "final class Buffer",
                    .remedied = R"(@deprecatedInheritance("will be final", "1.1") class Buffer)",
                    .client = R"(class Mine extends Buffer
new Mine)",
                },
        },
    .class_kept = ClassIsNowFinal,
};

}  // namespace compat
