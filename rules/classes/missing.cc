#include "apimodel/printer/printer.h"
#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

Verdict ClassIsGone(const ClassPair& c) {
  if (!c.HasSuccessor()) {
    // A hidden class is missed through the members that handed it out.
    if (!c.ClientsCan(ClassUse::kName)) return std::nullopt;
    return Objection{kTastyAndSource, "was removed", "MissingClass"};
  }
  // The old name still compiles, but the signed names in typed trees hold the class's own.
  if (c.before().IsObject()) {
    return Objection{{Level::kTasty}, "is no longer an object of its own", "MissingClass"};
  }
  return Objection{{Level::kTasty},
                   Concat(c.ClientsCan(ClassUse::kName) ? "now stands for " : "was replaced by ",
                          SymbolOf(c.after().name)),
                   "MissingClass"};
}

}  // namespace

const DeclarationRule kMissingClass{
    .about =
        {
            .id = "missing-class",
            .levels = kEveryLevel,
            .summary = "A class, trait or object is gone.",
            .effect = "Clients that name it no longer compile, and compiled ones fail with "
                      "NoClassDefFoundError.",
            .remedy = "Keep it and mark it @deprecated; it can extend its replacement.",
            .example =
                {
                    .before = "class Lexer { def next: Int = 1 }",
                    .after = "class Scanner { def next: Int = 1 }",
                    .remedied = R"(class Scanner { def next: Int = 1 }
@deprecated("use Scanner", "1.1") class Lexer extends Scanner)",
                    .client = "new Lexer().next",
                },
        },
    .class_lost = ClassIsGone,
};

}  // namespace compat
