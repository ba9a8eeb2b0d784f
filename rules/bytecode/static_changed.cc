#include "rules/bytecode/linkage_rules.h"

namespace compat {

const Rule kStaticChanged{
    .id = "static-changed",
    .levels = {Level::kBinary},
    .summary = "A member became static, or stopped being so.",
    .effect = "Compiled clients fail with IncompatibleClassChangeError or NoSuchMethodError.",
    .remedy = "Leave the member as it is, and add the other kind under a new name.",
    .example =
        {
            .before = R"(class Id
object Id { def next(): Int = 1 })",
            .after = R"(class Id
object Id { @scala.annotation.static def next(): Int = 1 })",
            .remedied = R"(class Id
object Id {
  @scala.annotation.static def fresh(): Int = 1
  def next(): Int = fresh()
})",
            .client = "Id.next()",
        },
};

}  // namespace compat
