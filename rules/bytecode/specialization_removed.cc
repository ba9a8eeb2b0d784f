#include "linkage/descriptor.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void SpecializedClassIsGone(const ClassFilePair& c, Evidence& evidence) {
  if (c.new_file != nullptr || c.origin.form != ClassOrigin::Form::kSpecialized ||
      c.after.types.FindClass(c.origin.name) == nullptr)
    return;
  Uses uses;
  uses.Set(Use::kInstantiate, c.uses.Has(ClassUse::kInstantiate));
  uses.Set(Use::kExtend, c.ClientsSubclass());
  evidence.Add({kBinaryOnly, uses, "lost a specialised variant",
                Concat("Compiled clients use ", DottedBinaryName(c.old_file.name), '.')});
}

void SpecializedMethodIsGone(const BrokenReference& r, Evidence& evidence) {
  if (r.origin.form == MemberOrigin::Form::kSpecialized && r.LostOnlyThisForm()) {
    evidence.Add(LinkFails(r, "lost a specialised variant", ClientsLinkTo(r)));
  }
}

}  // namespace

const Rule kSpecializationRemoved{
    .id = "specialization-removed",
    .levels = kBinaryOnly,
    .summary = "A class or method is no longer specialised for some primitive type.",
    .effect =
        "Compiled clients use the specialised variant, and fail with NoClassDefFoundError or "
        "NoSuchMethodError.",
    .remedy = "Keep every type in the @specialized list. Scala 3 ignores the annotation.",
    .example =
        {
            .before = "class Cell[@specialized(Int, Long) A](val value: A)",
            .after = "class Cell[@specialized(Int, Double) A](val value: A)",
            .remedied = "class Cell[@specialized(Int, Long, Double) A](val value: A)",
            .client = "new Cell(1L).value",
            .scala = "2.13",
        },
    .class_file = SpecializedClassIsGone,
    .broken_reference = SpecializedMethodIsGone,
};

}  // namespace compat
