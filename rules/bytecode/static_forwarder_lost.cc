#include "rules/bytecode/linkage_rules.h"

namespace compat {

const Rule kStaticForwarderLost{
    .id = "static-forwarder-lost",
    .severity = Severity::kHazard,
    .levels = {Level::kBinary},
    .summary = "A method of an object lost the static forwarder in the class of the same name.",
    .effect = "Scala clients are unaffected. Java callers no longer link or compile.",
    .remedy = "Keep the method public, and give no member of the companion class its name.",
    .example =
        {
            .before = R"(class Ticket
object Ticket { def book(): Int = 1 })",
            .after = R"(class Ticket { def book: Int = 2 }
object Ticket { def book(): Int = 1 })",
            .remedied = R"(class Ticket { def booking: Int = 2 }
object Ticket { def book(): Int = 1 })",
            .client = "Ticket.book()",
        },
};

}  // namespace compat
