#include <algorithm>
#include <string>
#include <vector>

#include "apimodel/printer/printer.h"
#include "apimodel/type_builders.h"
#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

Verdict ClassLostParent(const ClassPair& c) {
  std::vector<const ClassDef*> nearest;
  std::vector<std::string> names;
  for (const AncestorChange& change : c.ChangedAncestors()) {
    if (change.after) continue;
    const auto brought_it = [&](const ClassDef* lost) {
      return c.old_types().DerivesFrom(*lost, change.ancestor);
    };
    if (std::ranges::any_of(nearest, brought_it)) continue;
    if (const ClassDef* lost = c.old_types().ClassOf(ClassRef(change.ancestor))) {
      nearest.push_back(lost);
    }
    names.push_back(Print(c.sides().before.universe, c.before().name, change.before));
  }
  if (names.empty()) return std::nullopt;
  // A parent that is nowhere to be found may extend the lost one.
  c.types().Linearization(c.after());
  return Objection{kTastyAndSource, Concat("no longer extends ", Join(names, ", ")),
                   "MissingParent"};
}

}  // namespace

const DeclarationRule kLostParent{
    .about =
        {
            .id = "lost-parent",
            .levels = kEveryLevel,
            .summary = "A class no longer extends one of its ancestors.",
            .effect = "Clients can no longer use it as that ancestor, nor call what it inherited.",
            .remedy = "Keep the old parent beside the new one.",
            .example =
                {
                    .before = R"(trait Named
class User extends Named)",
                    .after = R"(trait Named
trait Labelled
class User extends Labelled)",
                    .remedied = R"(trait Named
trait Labelled
class User extends Labelled with Named)",
                    .client = "val named: Named = new User",
                },
        },
    .class_kept = ClassLostParent,
};

}  // namespace compat
