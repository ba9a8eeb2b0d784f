#include "rules/catalog.h"

namespace compat {

const Rule kDuplicateClass{
    .id = "duplicate-class",
    .severity = Severity::kHazard,
    .summary = "For `links`: two entries of a class path define a class differently.",
    .effect = "Which one runs depends on the order of the class path.",
    .remedy = "Exclude one of the two.",
};

}  // namespace compat
