#include "rules/catalog.h"

namespace compat {

const Rule kNotASubtype{
    .id = "not-a-subtype",
    .levels = {Level::kBinary},
    .summary =
        "For `links`: code that the application reaches uses an object as an instance of a parent "
        "that its class does not have.",
    .effect = "It fails with VerifyError or IncompatibleClassChangeError.",
    .remedy =
        "Use the version that the caller was built against, or a release of the caller that was "
        "built against this one.",
};

}  // namespace compat
