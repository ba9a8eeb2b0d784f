#include "rules/catalog.h"

namespace compat {

const Rule kUnexpectedKind{
    .id = "unexpected-kind",
    .levels = {Level::kBinary},
    .summary =
        "For `links`: code that the application reaches takes a class for an interface, a static "
        "member for an instance member, or the reverse, or instantiates an abstract class.",
    .effect = "It fails with IncompatibleClassChangeError or InstantiationError.",
    .remedy =
        "Use the version that the caller was built against, or a release of the caller that was "
        "built against this one.",
};

}  // namespace compat
