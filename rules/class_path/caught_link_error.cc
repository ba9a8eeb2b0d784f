#include "rules/catalog.h"

namespace compat {

const Rule kCaughtLinkError{
    .id = "caught-link-error",
    .severity = Severity::kHazard,
    .summary =
        "For `links`: a reference does not link, and every way to it passes a `catch` of that "
        "error.",
    .effect = "The code takes its fallback.",
    .remedy = "Do nothing, unless you want the feature that it falls back from.",
};

}  // namespace compat
