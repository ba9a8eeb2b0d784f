#include <algorithm>

#include "apimodel/printer/printer.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "typing/client/casts.h"

namespace compat {
namespace {

void ParentHasOtherArguments(const ClassPair& c, Evidence& evidence) {
  const Release& now = c.sides().after;
  // A subclass's overrides hand values to the library, so they need the very same arguments.
  const bool is_extended = c.ClientsCan(ClassUse::kInherit);
  for (const AncestorChange& change : c.ChangedAncestors()) {
    const Type was = change.before;
    const Type is = change.after;
    if (!is) continue;
    Claim claim{kTastyAndSource,
                {Use::kUpcast},
                Concat("now extends ",
                       Print(now.universe, c.after().name, is,
                             {.contrast = was, .as_java = c.after().language == Language::kJava}),
                       ", not ",
                       Print(now.universe, c.after().name, was,
                             {.contrast = is, .as_java = c.after().language == Language::kJava}))};
    evidence.AddIf(!evidence.Ask([&] { return c.types().IsSubtype(is, was); }), claim);
    claim.uses = {Use::kOverride};
    if (is_extended) evidence.Add(claim);
    const auto search = [&] {
      return std::max(now.casts().InValue(is, was),
                      is_extended ? now.casts().InValue(was, is) : Miscast::kNever);
    };
    AddMiscast(c.sides().Weigh(search), claim, evidence);
  }
}

}  // namespace

const Rule kParentArgumentsChanged{
    .id = "parent-arguments-changed",
    .levels = kEveryLevel,
    .summary = "A class extends a generic parent with new type arguments.",
    .effect =
        "The members that it inherits change their types. Compiled clients still link, and can "
        "fail with ClassCastException.",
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
    .class_kept = ParentHasOtherArguments,
};

}  // namespace compat
