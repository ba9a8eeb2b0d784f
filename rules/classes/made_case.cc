#include "rules/catalog.h"
#include "rules/pairs/class_pair.h"

namespace compat {
namespace {

Verdict ClassIsNowCase(const ClassPair& c) {
  if (!c.ClientsCan(ClassUse::kExtend) || !c.Gained(Modifier::kCase) ||
      c.Gained(Modifier::kFinal)) {
    return std::nullopt;
  }
  return Objection{{Level::kSource}, "is now a case class"};
}

}  // namespace

const DeclarationRule kClassMadeCase{
    .about =
        {
            .id = "class-made-case",
            .levels = {Level::kSource},
            .summary = "A class that clients can extend became a case class.",
            .effect = "No case class may extend another, so theirs no longer compile.",
            .remedy = "Keep it plain, and add a case class that extends it.",
            .example =
                {
                    .before = "class Event(val id: Int)",
                    .after = "case class Event(id: Int)",
                    .remedied = R"(class Event(val id: Int)
final case class PlainEvent(override val id: Int) extends Event(id))",
                    .client = R"(case class Click(x: Int) extends Event(1)
Click(1))",
                },
        },
    .class_kept = ClassIsNowCase,
};

}  // namespace compat
