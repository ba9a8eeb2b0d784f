#include <algorithm>

#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"
#include "support/text.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

bool NeedsArguments(const Member& member) {
  return member.IsConstructor() && CountTermParams(member.type) > 0;
}

Verdict GainedParentWithParameters(const ClassPair& c) {
  if (!c.InheritsDifferently() || !c.after().is_trait || !c.ClientsCan(ClassUse::kExtend)) {
    return std::nullopt;
  }
  for (const ClassDef* ancestor : c.types().Linearization(c.after()).subspan(1)) {
    if (ancestor->is_trait && std::ranges::any_of(ancestor->members, NeedsArguments) &&
        !c.old_types().DerivesFrom(c.before(), ancestor->name)) {
      return Objection{kTastyAndSource,
                       Concat("now extends ", ancestor->name.name(), ", which has parameters")};
    }
  }
  return std::nullopt;
}

}  // namespace

const DeclarationRule kNewParentParameters{
    .about =
        {
            .id = "new-parent-parameters",
            .levels = kTastyAndSource,
            .summary = "A trait that clients extend gained a parent trait with parameters.",
            .effect = "Only a class can pass them, so their classes no longer compile.",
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
        },
    .class_kept = GainedParentWithParameters,
};

}  // namespace compat
