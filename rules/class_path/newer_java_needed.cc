#include "rules/catalog.h"

namespace compat {

const Rule kNewerJavaNeeded{
    .id = "newer-java-needed",
    .levels = {Level::kBinary},
    .summary =
        "For `links`: a class that the application loads was compiled for a newer Java than the "
        "JDK is.",
    .effect = "It fails with UnsupportedClassVersionError.",
    .remedy =
        "Name the JDK that the application runs on with --java-home, or use an older release of "
        "the jar.",
};

}  // namespace compat
