#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void ClassTypeParametersChanged(const ClassPair& c, Evidence& evidence) {
  if (c.before().IsObject()) return;
  const size_t had = c.before().type_params.size();
  const size_t has = c.after().type_params.size();
  // No source spells the type of a hidden class, but typed trees do.
  const bool is_unspelled = had != has && c.workspace().library.renames.contains(c.before().name);
  if (!c.TypeParametersReshaped() && !is_unspelled) return;
  if (had == has) {
    return evidence.Add(
        {kTastyAndSource, {Use::kTypeArgument}, "has its type parameters in another order"});
  }
  evidence.Add(
      {c.TypeParametersReshaped() ? kTastyAndSource : kTastyOnly,
       {Use::kTypeArgument},
       Concat("has ", has, has == 1 ? " type parameter, not " : " type parameters, not ", had)});
}

}  // namespace

const Rule kTypeParametersChanged{
    .id = "type-parameters-changed",
    .levels = kTastyAndSource,
    .summary = "A class has more, fewer or reordered type parameters.",
    .effect =
        "Wherever clients wrote its type arguments, their code no longer compiles, or means "
        "something else.",
    .remedy = "Add the new form under a new name, as a parent of the old.",
    .example =
        {
            .before = "class Query[Row]",
            .after = "class Query[Row, State]",
            .remedied = R"(class Statement[Row, State]
class Query[Row] extends Statement[Row, Unit])",
            .client = "val query: Query[Int] = new Query[Int]",
        },
    .class_kept = ClassTypeParametersChanged,
};

}  // namespace compat
