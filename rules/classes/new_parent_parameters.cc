#include <algorithm>

#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

bool NeedsArguments(const Member& member) {
  return member.IsConstructor() && CountTermParams(member.type) > 0;
}

void GainedParentWithParameters(const ClassPair& c, Evidence& evidence) {
  if (!c.after().is_trait || !c.ClientsCan(ClassUse::kExtend)) return;
  for (const ClassDef* ancestor : c.GainedAncestors()) {
    if (ancestor->is_trait && std::ranges::any_of(ancestor->members, NeedsArguments)) {
      return evidence.Add(
          {kTastyAndSource,
           {Use::kExtend},
           Concat("now extends ", ancestor->name.name(), ", which has parameters")});
    }
  }
}

}  // namespace

const Rule kNewParentParameters{
    .id = "new-parent-parameters",
    .levels = kTastyAndSource,
    .summary = "A trait that clients extend gained a parent trait with parameters.",
    .effect =
        "Each class that mixes the trait in must now pass those parameters, so clients' classes no "
        "longer compile.",
    .remedy = "Give the new parent abstract members, and implement them in the trait.",
    .example =
        {
            .before = "trait Job",
            .after = R"(trait Tagged(tag: String)
trait Job extends Tagged)",
            .remedied = R"(trait Tagged { def tag: String }
trait Job extends Tagged { def tag: String = "job" })",
            .client = R"(class Mine extends Job
new Mine)",
        },
    .class_kept = GainedParentWithParameters,
};

}  // namespace compat
