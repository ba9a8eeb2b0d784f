#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void ClassIsNowFinal(const ClassPair& c, Evidence& evidence) {
  if (!c.ClientsCan(ClassUse::kExtend) || !c.Gained(Modifier::kFinal)) return;
  evidence.Add({kTastyAndSource, {Use::kExtend}, "is now final"});
}

void ClassFileIsNowFinal(const ClassFilePair& c, Evidence& evidence) {
  if (c.Gained(JvmFlag::kFinal) && c.ClientsSubclass())
    evidence.Add({kBinaryOnly, {Use::kExtend}, "is now final"});
}

void OuterAccessorIsGone(const BrokenReference& r, Evidence& evidence) {
  if (r.IsLost() && r.origin.form == MemberOrigin::Form::kOuterAccessor &&
      r.site.Gained(JvmFlag::kFinal)) {
    evidence.Add(LinkFails(r, "is now final",
                           "It lost the outer accessor that compiled type patterns call."));
  }
}

}  // namespace

const Rule kClassMadeFinal{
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
    .class_kept = ClassIsNowFinal,
    .class_file = ClassFileIsNowFinal,
    .broken_reference = OuterAccessorIsGone,
};

}  // namespace compat
