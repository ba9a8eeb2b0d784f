#include "rules/catalog.h"

namespace compat {

const Rule kDependencyDropped{
    .id = "dependency-dropped",
    .severity = Severity::kHazard,
    .summary = "Clients no longer get a dependency with this release.",
    .effect = "Clients that use it without declaring it no longer compile or run.",
    .remedy = "Say so in the release notes, or keep it until the next major release.",
};

}  // namespace compat
