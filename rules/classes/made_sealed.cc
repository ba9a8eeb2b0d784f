#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void ClassIsNowSealed(const ClassPair& c, Evidence& evidence) {
  const bool is_extended = c.ClientsCan(ClassUse::kExtend) || c.ClientsCan(ClassUse::kLambda);
  if (!is_extended || !c.Gained(Modifier::kSealed)) return;
  evidence.Add({kTastyAndSource, SubclassUsesOf(c), "is now sealed"});
}

void ClassFileIsNowSealed(const ClassFilePair& c, Evidence& evidence) {
  if (c.IsComparable() && c.ClientsSubclass() && c.old_file.permitted_subclasses.empty() &&
      !c.new_file->permitted_subclasses.empty()) {
    evidence.Add({kBinaryOnly, {Use::kExtend}, "is now sealed"});
  }
}

}  // namespace

const Rule kClassMadeSealed{
    .id = "class-made-sealed",
    .levels = kEveryLevel,
    .summary = "A class or trait that clients can extend became sealed.",
    .effect =
        "Clients that extend it no longer compile; if it is Java, they no longer "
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
    .class_kept = ClassIsNowSealed,
    .class_file = ClassFileIsNowSealed,
};

}  // namespace compat
