#include "diff/bytecode/super_calls.h"
#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void SubclassLacksSuperAccessor(const InheritedMethod& m, Evidence& evidence) {
  if (m.LacksSuperAccessor() && SubclassReachesAccessor(m))
    evidence.Add({kBinaryOnly,
                  {Use::kExtend},
                  "is now called through `super` by the trait",
                  SubclassesLack(m)});
}

}  // namespace

const Rule kTraitSuperCallAdded{
    .id = "trait-super-call-added",
    .levels = kBinaryOnly,
    .summary = "A trait that clients mix in now calls `super.method`.",
    .effect =
        "The compiler puts a helper for that call into each class that mixes the trait in. Classes "
        "that were compiled before lack it, and fail with AbstractMethodError.",
    .remedy = "Name the parent in the call: super[Parent].method.",
    .example =
        {
            .before = R"(trait Greeter { def greet: String = "hi" }
trait Loud extends Greeter { override def greet: String = "hi!" })",
            .after = R"(trait Greeter { def greet: String = "hi" }
trait Loud extends Greeter { override def greet: String = super.greet + "!" })",
            .remedied = R"(trait Greeter { def greet: String = "hi" }
trait Loud extends Greeter { override def greet: String = super[Greeter].greet + "!" })",
            .client = R"(class Mine extends Loud
new Mine().greet)",
        },
    .inherited_method = SubclassLacksSuperAccessor,
};

}  // namespace compat
