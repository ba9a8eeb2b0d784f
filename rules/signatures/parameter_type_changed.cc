#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict ParameterTypeDiffers(const MemberPair& m) {
  return m.Signature().On(Aspect::kParameterType);
}

}  // namespace

const DeclarationRule kParameterTypeChanged{
    .about =
        {
            .id = "parameter-type-changed",
            .levels = kEveryLevel,
            .summary = "A parameter has another type.",
            .effect = "Old arguments and overrides may no longer fit. Even a wider type breaks "
                      "compiled callers if it erases differently.",
            .remedy = "Keep the old signature as an overload.",
            .example =
                {
                    .before =
                        "object Csv { def line(cells: Seq[String]): String = cells.mkString }",
                    .after =
                        "object Csv { def line(cells: List[String]): String = cells.mkString }",
                    .remedied = R"(object Csv {
  def line(cells: List[String]): String = cells.mkString
  def line(cells: Seq[String]): String = line(cells.toList)
})",
                    .client = R"(Csv.line(Vector("a")))",
                },
        },
    .term_changed = ParameterTypeDiffers,
};

}  // namespace compat
