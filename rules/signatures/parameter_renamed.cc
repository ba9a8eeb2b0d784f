#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict ParameterHasOtherName(const MemberPair& m) {
  return m.Signature().On(Aspect::kParameterNames);
}

}  // namespace

const DeclarationRule kParameterRenamed{
    .about =
        {
            .id = "parameter-renamed",
            .levels = kTastyAndSource,
            .summary = "A parameter has another name.",
            .effect = "Calls that pass it by name no longer compile.",
            .remedy = "Keep the old name with @deprecatedName.",
            .example =
                {
                    .before = "object Http { def get(url: String): String = url }",
                    .after = "object Http { def get(address: String): String = address }",
                    .remedied =
                        R"(object Http { def get(@deprecatedName("url", "1.1") address: String): String = address })",
                    .client = R"(Http.get(url = "a"))",
                },
        },
    .term_changed = ParameterHasOtherName,
};

}  // namespace compat
