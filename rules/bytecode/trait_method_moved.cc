#include "rules/bytecode/linkage_rules.h"

namespace compat {

const Rule kTraitMethodMoved{
    .id = "trait-method-moved",
    .levels = {Level::kBinary},
    .summary = "A trait that clients mix in now inherits a method that it used to define.",
    .effect =
        "Compiled subclasses forward to the trait's own definition, and fail with "
        "NoSuchMethodError.",
    .remedy = "Keep an override in the trait that calls super[Parent].method.",
    .example =
        {
            .before = R"(trait Named
trait User extends Named { def label: String = "user" })",
            .after = R"(trait Named { def label: String = "user" }
trait User extends Named)",
            .remedied = R"(trait Named { def label: String = "user" }
trait User extends Named { override def label: String = super[Named].label })",
            .client = R"(class Mine extends User
new Mine().label)",
        },
};

}  // namespace compat
