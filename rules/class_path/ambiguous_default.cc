#include "rules/catalog.h"

namespace compat {

const Rule kAmbiguousDefault{
    .id = "ambiguous-default",
    .levels = {Level::kBinary},
    .summary =
        "For `links`: the application can call a method that a class inherits from two unrelated "
        "traits or interfaces.",
    .effect = "The call fails with IncompatibleClassChangeError or AbstractMethodError.",
    .remedy =
        "Use the version that the subclass was built against, or a release of the subclass that "
        "was built against this one.",
};

}  // namespace compat
