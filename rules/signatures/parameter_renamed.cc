#include <string>

#include "diff/declarations/named_arguments.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void ParameterHasOtherName(const MemberPair& m, Evidence& evidence) {
  for (const ParameterPair& each : m.Signature().TermParameters()) {
    const Name lost = LostArgumentName(m, each.before, each.after, each.new_index);
    if (lost.empty()) continue;
    const std::string fate =
        IsMadeUpName(each.after.name) ? " lost its name" : Concat(" is now ", each.after.name);
    evidence.Add({.levels = kTastyAndSource,
                  .uses = {Use::kNamedArgument},
                  .what = Concat("has a renamed parameter: ", lost, fate),
                  .parameter = each.old_index});
  }
}

}  // namespace

const Rule kParameterRenamed{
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
    .term_changed = ParameterHasOtherName,
};

}  // namespace compat
