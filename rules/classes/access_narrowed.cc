#include "apimodel/visibility.h"
#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

Verdict ClassIsLessVisible(const ClassPair& c) {
  if (!c.ClientsCan(ClassUse::kName) || VisibilityOf(c.NamedAfter()) >= VisibilityOf(c.before())) {
    return std::nullopt;
  }
  return Objection{kTastyAndSource, Concat("is now ", SpellAccess(c.NamedAfter().access)),
                   "RestrictedVisibilityChange"};
}

}  // namespace

const DeclarationRule kClassAccessNarrowed{
    .about =
        {
            .id = "class-access-narrowed",
            .levels = kEveryLevel,
            .summary = "A class, trait or object is less visible.",
            .effect = "Clients can no longer name it.",
            .remedy = "Keep it visible and mark it @deprecated.",
            .example =
                {
                    .before = "class Scanner",
                    .after = "private[lib] class Scanner",
                    .remedied = R"(@deprecated("internal", "1.1") class Scanner)",
                    .client = "new Scanner",
                },
        },
    .class_kept = ClassIsLessVisible,
};

}  // namespace compat
