#include "rules/binary/rules/linkage_rules.h"

namespace compat {

const Rule kBytecodeSignatureChanged{
    .id = "bytecode-signature-changed",
    .levels = {Level::kBinary, Level::kTasty},
    .summary = "A member compiles to another JVM descriptor than before.",
    .effect =
        "Compiled clients fail with NoSuchMethodError or AbstractMethodError, though their source "
        "may still compile.",
    .remedy = "Keep the old signature beside the new one; it can be private[yourpackage].",
    .example =
        {
            .before = "object Csv { def line(cells: List[String]): Int = cells.size }",
            .after = "object Csv { def line(cells: Seq[String]): Int = cells.size }",
            .remedied = R"(object Csv {
  def line(cells: Seq[String]): Int = cells.size
  def line(cells: List[String]): Int = cells.size
})",
            .client = R"(Csv.line(List("a")))",
        },
};

}  // namespace compat
