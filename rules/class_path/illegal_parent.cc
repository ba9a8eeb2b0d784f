#include "rules/catalog.h"

namespace compat {

const Rule kIllegalParent{
    .id = "illegal-parent",
    .levels = {Level::kBinary},
    .summary =
        "For `links`: a class that the application loads extends a final or sealed class, or "
        "overrides a final method.",
    .effect = "It does not load.",
    .remedy =
        "Use the version that the subclass was built against, or a release of the subclass that "
        "was built against this one.",
};

}  // namespace compat
