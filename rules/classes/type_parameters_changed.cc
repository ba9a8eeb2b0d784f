#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

Verdict ClassTypeParametersChanged(const ClassPair& c) {
  if (c.before().IsObject()) return std::nullopt;
  const size_t had = c.before().type_params.size();
  const size_t has = c.after().type_params.size();
  // No source spells the type of a hidden class, but typed trees do.
  const bool is_unspelled = had != has && c.workspace().survey.renames.contains(c.before().name);
  if (!c.TypeParametersReshaped() && !is_unspelled) return std::nullopt;
  if (had == has) {
    return Objection{kTastyAndSource, "has its type parameters in another order",
                     "IncompatibleNameChange"};
  }
  return Objection{
      c.TypeParametersReshaped() ? kTastyAndSource : Levels{Level::kTasty},
      Concat("has ", has, has == 1 ? " type parameter, not " : " type parameters, not ", had),
      "TypeArgumentCountMismatch"};
}

}  // namespace

const DeclarationRule kTypeParametersChanged{
    .about =
        {
            .id = "type-parameters-changed",
            .levels = kTastyAndSource,
            .summary = "A class has more, fewer or reordered type parameters.",
            .effect = "Types that clients wrote for it no longer compile, or mean something else.",
            .remedy = "Add the new form under a new name, as a parent of the old.",
            .example =
                {
                    .before = "class Query[Row]",
                    .after = "class Query[Row, State]",
                    .remedied = R"(class Statement[Row, State]
class Query[Row] extends Statement[Row, Unit])",
                    .client = "val query: Query[Int] = new Query[Int]",
                },
        },
    .class_kept = ClassTypeParametersChanged,
};

}  // namespace compat
