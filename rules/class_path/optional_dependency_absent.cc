#include "rules/catalog.h"

namespace compat {

const Rule kOptionalDependencyAbsent{
    .id = "optional-dependency-absent",
    .severity = Severity::kHazard,
    .summary =
        "For `links`: code that the application may reach needs a dependency that its POM calls "
        "optional or provided, and that is absent.",
    .effect = "That code fails if it runs, but a library mostly tests first whether it can.",
    .remedy = "Add the dependency if you use the feature that needs it.",
};

}  // namespace compat
