#include "rules/catalog.h"

namespace compat {

const Rule kUnimplementedMethod{
    .id = "unimplemented-method",
    .levels = {Level::kBinary},
    .summary =
        "For `links`: the application can call an abstract method on a class that does not "
        "implement it.",
    .effect = "The call fails with AbstractMethodError.",
    .remedy =
        "Use the version that the subclass was built against, or a release of the subclass that "
        "was built against this one.",
};

}  // namespace compat
