#include "rules/bytecode/linkage_rules.h"

namespace compat {

const Rule kSpecializationRemoved{
    .id = "specialization-removed",
    .levels = {Level::kBinary},
    .summary = "A class or method is no longer specialised for some primitive type.",
    .effect =
        "Compiled clients use the specialised variant, and fail with NoClassDefFoundError or "
        "NoSuchMethodError.",
    .remedy = "Keep every type in the @specialized list. Scala 3 ignores the annotation.",
    .example =
        {
            .before = "class Cell[@specialized(Int, Long) A](val value: A)",
            .after = "class Cell[@specialized(Int, Double) A](val value: A)",
            .remedied = "class Cell[@specialized(Int, Long, Double) A](val value: A)",
            .client = "new Cell(1L).value",
            .scala = "2.13",
        },
};

}  // namespace compat
