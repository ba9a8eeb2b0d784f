#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict ClassIsNowAbstract(const ClassPair& c) {
  if (!c.ClientsCan(ClassUse::kInstantiate) || !c.Gained(Modifier::kAbstract)) return std::nullopt;
  return Objection{kTastyAndSource, "is now abstract", "AbstractClass"};
}

}  // namespace

const DeclarationRule kClassMadeAbstract{
    .about =
        {
            .id = "class-made-abstract",
            .levels = kEveryLevel,
            .summary = "A class that clients can create became abstract.",
            .effect =
                "`new` no longer compiles, and compiled clients fail with InstantiationError.",
            .remedy = "Keep it concrete, and put the abstraction in a new parent.",
            .example =
                {
                    .before = "class Task",
                    .after = "abstract class Task",
                    .remedied = R"(abstract class Job
class Task extends Job)",
                    .client = "new Task",
                },
        },
    .class_kept = ClassIsNowAbstract,
};

}  // namespace compat
