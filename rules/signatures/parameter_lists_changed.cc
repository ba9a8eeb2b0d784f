#include "rules/catalog.h"
#include "rules/claims.h"
#include "rules/signatures/shape_claims.h"

namespace compat {
namespace {

void ParameterListsDiffer(const MemberPair& m, Evidence& evidence) {
  AddChangeOfShape(m, ShapeChange::Aspect::kParameterLists, evidence);
}

}  // namespace

const Rule kParameterListsChanged{
    .id = "parameter-lists-changed",
    .levels = kEveryLevel,
    .summary = "The parameters of a method are grouped or marked differently.",
    .effect = "Clients' calls and overrides, as source or as TASTy, no longer fit it.",
    .remedy = "Keep the parameter lists, and add the new form under a new name.",
    .example =
        {
            .before = "object Text { def repeat(times: Int)(text: String): String = text * "
                      "times }",
            .after = "object Text { def repeat(times: Int, text: String): String = text * "
                     "times }",
            .remedied = R"(object Text {
  def repeat(times: Int)(text: String): String = text * times
  def repeated(times: Int, text: String): String = text * times
})",
            .client = R"(Text.repeat(2)("a"))",
        },
    .term_changed = ParameterListsDiffer,
};

}  // namespace compat
