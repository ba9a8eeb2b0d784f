#include "rules/bytecode/linkage_rules.h"

namespace compat {

const Rule kBytecodeSignatureChanged{
    .id = "bytecode-signature-changed",
    .levels = {Level::kBinary, Level::kTasty},
    .summary = "A member has another name or descriptor in the class file than before.",
    .effect =
        "Compiled clients fail with NoSuchMethodError or AbstractMethodError, though their source "
        "may still compile.",
    .remedy = "Keep the old name and signature. An old overload can stay as private[yourpackage].",
    .example =
        {
            .before = R"(final class Id private (private val raw: Int) extends AnyVal
object Id { def first: Id = new Id(1) })",
            .after = R"(final class Id private (private val number: Int) extends AnyVal
object Id { def first: Id = new Id(1) })",
            .remedied =
                R"(final class Id private (private val raw: Int) extends AnyVal { def number: Int = raw }
object Id { def first: Id = new Id(1) })",
            .client = "val unboxed: Id = List(Id.first).head",
        },
};

}  // namespace compat
