#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void ClassIsNowAbstract(const ClassPair& c, Evidence& evidence) {
  if (!c.ClientsCan(ClassUse::kInstantiate) || !c.Gained(Modifier::kAbstract)) return;
  evidence.Add({kTastyAndSource, {Use::kInstantiate}, "is now abstract"});
}

void ClassFileIsNowAbstract(const ClassFilePair& c, Evidence& evidence) {
  if (c.Gained(JvmFlag::kAbstract) && c.ClientsConstruct())
    evidence.Add({kBinaryOnly, {Use::kInstantiate}, "is now abstract"});
}

}  // namespace

const Rule kClassMadeAbstract{
    .id = "class-made-abstract",
    .levels = kEveryLevel,
    .summary = "A class that clients can create became abstract.",
    .effect = "`new` no longer compiles, and compiled clients fail with InstantiationError.",
    .remedy = "Keep it concrete, and put the abstraction in a new parent.",
    .example =
        {
            .before = "class Task",
            .after = "abstract class Task",
            .remedied = R"(abstract class Job
class Task extends Job)",
            .client = "new Task",
        },
    .class_kept = ClassIsNowAbstract,
    .class_file = ClassFileIsNowAbstract,
};

}  // namespace compat
