#include <string>

#include "apimodel/jvm_names.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void TargetNameDiffers(const MemberPair& m, Evidence& evidence) {
  const Name now = m.after().CompiledName();
  if (m.before().target_name == m.after().target_name || m.before().CompiledName() == now) return;
  const std::string what = Concat("is now compiled as ", now);
  // A term with no parameters is found by its name alone.
  if (m.before().type.Is<Method>()) evidence.Add({kTastyOnly, {PlainUseOf(m)}, what});
  if (m.ClientsCan(MemberUse::kOverride)) evidence.Add({kTastyAndSource, {Use::kOverride}, what});
}

void TargetHasOtherName(const BrokenReference& r, Evidence& evidence) {
  if (r.LostPlainMember() && r.subject.after &&
      JvmName(*r.subject.before.member) != JvmName(*r.subject.after.member)) {
    evidence.Add(LinkFails(r, "has another name in bytecode", ClientsLinkTo(r)));
  }
}

}  // namespace

const Rule kTargetNameChanged{
    .id = "target-name-changed",
    .levels = kEveryLevel,
    .summary = "A member has another @targetName.",
    .effect =
        "Compiled callers look for the old name and fail with NoSuchMethodError. Overrides must "
        "repeat the new annotation.",
    .remedy = "Keep the old target name, and add a method of the new name that calls it.",
    .example =
        {
            .before = "class Vec { def +(n: Int): Int = n }",
            .after = R"(class Vec { @annotation.targetName("plus") def +(n: Int): Int = n })",
            .remedied = R"(class Vec {
  def +(n: Int): Int = n
  def plus(n: Int): Int = this + n
})",
            .client = "new Vec + 1",
        },
    .term_changed = TargetNameDiffers,
    .broken_reference = TargetHasOtherName,
};

}  // namespace compat
