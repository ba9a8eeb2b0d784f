#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict ResultTypeDiffers(const MemberPair& m) { return m.Signature().On(Aspect::kResult); }

}  // namespace

const DeclarationRule kResultTypeChanged{
    .about =
        {
            .id = "result-type-changed",
            .levels = kEveryLevel,
            .summary = "A method's result or a field has another type.",
            .effect =
                "Callers may get less than they expect, and overrides may give less than is asked. "
                "Even a narrower type breaks compiled callers if it erases differently.",
            .remedy = "Write the old type out, and add a member of a new name for the new type.",
            .example =
                {
                    .before = R"(object Defaults { def hosts = List("a") })",
                    .after = R"(object Defaults { def hosts = Vector("a") })",
                    .remedied = R"(object Defaults {
  def hosts: List[String] = hostVector.toList
  def hostVector: Vector[String] = Vector("a")
})",
                    .client = "val hosts: List[String] = Defaults.hosts",
                },
        },
    .term_changed = ResultTypeDiffers,
};

}  // namespace compat
