#include "rules/catalog.h"

namespace compat {

const Rule kUnresolvedClass{
    .id = "unresolved-class",
    .levels = {Level::kBinary},
    .summary =
        "For `links`: code that the application reaches needs a class that is not on the class "
        "path.",
    .effect = "It fails with NoClassDefFoundError.",
    .remedy =
        "Add the dependency that has the class, in the version that its user was built against.",
};

}  // namespace compat
