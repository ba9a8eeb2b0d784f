#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

Verdict TargetNameDiffers(const MemberPair& m) {
  const Name now = m.after().CompiledName();
  if (m.before().target_name == m.after().target_name || m.before().CompiledName() == now) {
    return std::nullopt;
  }
  Levels levels;
  // A term with no parameters is found by its name alone.
  levels.Set(Level::kTasty, m.before().type.Is<Method>() || m.ClientsCan(MemberUse::kOverride));
  levels.Set(Level::kSource, m.ClientsCan(MemberUse::kOverride));
  return Objection{levels, Concat("is now compiled as ", now), "MissingTermMember"};
}

}  // namespace

const DeclarationRule kTargetNameChanged{
    .about =
        {
            .id = "target-name-changed",
            .levels = kEveryLevel,
            .summary = "A member has another @targetName.",
            .effect =
                "Compiled callers look for the old name, and overrides must repeat the new one.",
            .remedy = "Keep the old target name, and add a method of the new name that calls it.",
            .example =
                {
                    .before = "class Vec { def +(n: Int): Int = n }",
                    .after =
                        R"(class Vec { @annotation.targetName("plus") def +(n: Int): Int = n })",
                    .remedied = R"(class Vec {
  def +(n: Int): Int = n
  def plus(n: Int): Int = this + n
})",
                    .client = "new Vec + 1",
                },
        },
    .term_changed = TargetNameDiffers,
};

}  // namespace compat
