#include "rules/catalog.h"

namespace compat {

const Rule kUnresolvedMember{
    .id = "unresolved-member",
    .levels = {Level::kBinary},
    .summary =
        "For `links`: code that the application reaches uses a method or a field that its class "
        "does not have.",
    .effect = "It fails with NoSuchMethodError or NoSuchFieldError.",
    .remedy =
        "Use the version that the caller was built against, or a release of the caller that was "
        "built against this one.",
};

}  // namespace compat
