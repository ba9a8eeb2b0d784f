#include "rules/catalog.h"

namespace compat {

const Rule kIllegalAccess{
    .id = "illegal-access",
    .levels = {Level::kBinary},
    .summary =
        "For `links`: code that the application reaches uses a class or a member that it may not, "
        "or assigns a final field.",
    .effect = "It fails with IllegalAccessError.",
    .remedy =
        "Use the version that the caller was built against, or a release of the caller that was "
        "built against this one.",
};

}  // namespace compat
