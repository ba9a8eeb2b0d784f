#include "rules/bytecode/linkage_rules.h"

namespace compat {

const Rule kTraitClassParentAdded{
    .id = "trait-class-parent-added",
    .levels = kEveryLevel,
    .summary = "A trait that clients mix in now extends a class.",
    .effect =
        "Compiled subclasses do not extend that class, and fail with ClassCastException. Those "
        "with another superclass no longer compile.",
    .remedy = "Make the new parent a trait.",
    .example =
        {
            .before = R"(trait Plugin
object Host { def rank(plugin: Plugin): Int = 5 })",
            .after = R"(abstract class Component { def priority: Int = 5 }
trait Plugin extends Component
object Host { def rank(plugin: Plugin): Int = plugin.priority })",
            .remedied = R"(trait Component { def priority: Int = 5 }
trait Plugin extends Component
object Host { def rank(plugin: Plugin): Int = plugin.priority })",
            .client = R"(class Mine extends Plugin
Host.rank(new Mine))",
        },
};

}  // namespace compat
