#include "apimodel/printer/printer.h"
#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"
#include "support/text.h"
#include "typing/client/casts.h"

namespace compat {
namespace {

Verdict ParentHasOtherArguments(const ClassPair& c) {
  // A subclass's overrides hand values to the library, so they need the very same arguments.
  const bool is_extended = c.ClientsCan(ClassUse::kInherit);
  for (const auto& [ancestor, was, is] : c.ChangedAncestors()) {
    if (!is || (!is_extended && c.types().IsSubtype(is, was))) continue;
    Objection objection{
        kTastyAndSource,
        Concat("now extends ",
               Print(c.sides().after.universe, c.after().name, is, {.contrast = was}), ", not ",
               Print(c.sides().after.universe, c.after().name, was, {.contrast = is})),
        "MissingParent"};
    if (MayMiscast(c.types(), is, was) || (is_extended && MayMiscast(c.types(), was, is))) {
      objection.levels.Add(Level::kBinary);
      objection.notes.emplace_back(kMiscastNote);
    }
    return objection;
  }
  return std::nullopt;
}

}  // namespace

const DeclarationRule kParentArgumentsChanged{
    .about =
        {
            .id = "parent-arguments-changed",
            .levels = kEveryLevel,
            .summary = "A class passes other type arguments to an ancestor.",
            .effect = "What it inherits has other types. Compiled clients still link, and can fail "
                      "with ClassCastException.",
            .remedy = "Keep the arguments, and add a new class for the new ones.",
            .example =
                {
                    .before = R"(class Slot[A](val content: A)
class Port extends Slot[String]("80"))",
                    .after = R"(class Slot[A](val content: A)
class Port extends Slot[Int](80))",
                    .remedied = R"(class Slot[A](val content: A)
class Port extends Slot[String]("80")
class NumericPort extends Slot[Int](80))",
                    .client = "new Port().content.length",
                },
        },
    .class_kept = ParentHasOtherArguments,
};

}  // namespace compat
