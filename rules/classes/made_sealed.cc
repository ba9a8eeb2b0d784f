#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict ClassIsNowSealed(const ClassPair& c) {
  const bool is_extended = c.ClientsCan(ClassUse::kExtend) || c.ClientsCan(ClassUse::kLambda);
  if (!is_extended || !c.Gained(Modifier::kSealed) || c.Gained(Modifier::kFinal)) {
    return std::nullopt;
  }
  return Objection{kTastyAndSource, "is now sealed", "RestrictedOpenLevelChange"};
}

}  // namespace

const DeclarationRule kClassMadeSealed{
    .about =
        {
            .id = "class-made-sealed",
            .levels = kEveryLevel,
            .summary = "A class or trait that clients can extend became sealed.",
            .effect = "Clients that extend it no longer compile; if it is Java, they no longer "
                      "load either.",
            .remedy = "Keep it extensible and mark it @deprecatedInheritance.",
            .example =
                {
                    .before = "trait Event",
                    .after = "sealed trait Event",
                    .remedied = R"(@deprecatedInheritance("will be sealed", "1.1") trait Event)",
                    .client = R"(class Mine extends Event
new Mine)",
                },
        },
    .class_kept = ClassIsNowSealed,
};

}  // namespace compat
