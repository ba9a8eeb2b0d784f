#include "rules/catalog.h"

namespace compat {

const Rule kDependencyChanged{
    .id = "dependency-changed",
    .severity = Severity::kHazard,
    .summary =
        "A dependency changed, with breaks other than link errors in the classes that the API "
        "hands out, or by an incompatible step that could not be looked into.",
    .effect = "Clients get the new version with this release, and may have to change.",
    .remedy = "Say so in the release notes, or keep the old version until the next major release.",
};

}  // namespace compat
