#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void SubclassLacksField(const InheritedMethod& m, Evidence& evidence) {
  if (m.LacksField()) {
    evidence.Add({kBinaryOnly,
                  {Use::kExtend},
                  "needs a new field in each class that mixes the trait in",
                  SubclassesLack(m)});
  }
}

}  // namespace

const Rule kTraitFieldAdded{
    .id = "trait-field-added",
    .levels = kBinaryOnly,
    .summary = "A trait that clients mix in has a new val or var, even a private one.",
    .effect =
        "The compiler puts a trait's fields into each class that mixes it in. Classes that were "
        "compiled before lack the field, and fail with AbstractMethodError.",
    .remedy = "Make it a def or a lazy val.",
    .example =
        {
            .before = R"(trait Greeter { def greet: String = "hi" })",
            .after = R"(trait Greeter {
  private val word: String = "hi"
  def greet: String = word
})",
            .remedied = R"(trait Greeter {
  private def word: String = "hi"
  def greet: String = word
})",
            .client = R"(class Mine extends Greeter
new Mine().greet)",
        },
    .inherited_method = SubclassLacksField,
};

}  // namespace compat
