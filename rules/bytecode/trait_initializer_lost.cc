#include "rules/bytecode/linkage_rules.h"

namespace compat {

const Rule kTraitInitializerLost{
    .id = "trait-initializer-lost",
    .levels = {Level::kBinary},
    .summary =
        "A trait that clients mix in has nothing left to initialise, so it has no initialiser.",
    .effect =
        "The constructors of compiled subclasses still call it, and fail with NoSuchMethodError.",
    .remedy = "Leave a statement in the trait's body, such as locally(()).",
    .example =
        {
            .before = R"(trait Tracked { println("created") })",
            .after = "trait Tracked",
            .remedied = "trait Tracked { locally(()) }",
            .client = R"(class Mine extends Tracked
new Mine)",
        },
};

}  // namespace compat
