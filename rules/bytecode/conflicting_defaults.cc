#include "rules/bytecode/linkage_rules.h"

namespace compat {

const Rule kConflictingDefaults{
    .id = "conflicting-defaults",
    .levels = {Level::kBinary},
    .summary =
        "Two unrelated traits or interfaces now implement a method, and a client can inherit both.",
    .effect =
        "Compiled subclasses that did not choose between them fail with "
        "IncompatibleClassChangeError or AbstractMethodError.",
    .remedy = "Override the method in the trait that inherits both, or implement it in only one.",
    .example =
        {
            .before = R"(trait Base
trait Reader extends Base
trait Writer extends Base
trait Pipe extends Reader with Writer
object Pipes { def cost(pipe: Pipe): Int = 2 })",
            .after = R"(trait Base { def cost: Int = 0 }
trait Reader extends Base { override def cost: Int = 1 }
trait Writer extends Base { override def cost: Int = 2 }
trait Pipe extends Reader with Writer
object Pipes { def cost(pipe: Pipe): Int = pipe.cost })",
            .remedied = R"(trait Base { def cost: Int = 0 }
trait Reader extends Base { override def cost: Int = 1 }
trait Writer extends Reader { override def cost: Int = 2 }
trait Pipe extends Reader with Writer
object Pipes { def cost(pipe: Pipe): Int = pipe.cost })",
            .client = R"(class Mine extends Pipe
Pipes.cost(new Mine))",
        },
};

}  // namespace compat
