#include <algorithm>
#include <vector>

#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

bool IsCase(const ClassDef* cls) { return cls->Is(Modifier::kCase); }

void ClassIsNowCase(const ClassPair& c, Evidence& evidence) {
  if (!c.ClientsCan(ClassUse::kExtend)) return;
  if (c.Gained(Modifier::kCase))
    return evidence.Add({kTastyAndSource, {Use::kExtend}, "is now a case class"});
  const std::vector<const ClassDef*> gained = c.GainedAncestors();
  const auto ancestor = std::ranges::find_if(gained, IsCase);
  if (ancestor == gained.end() ||
      std::ranges::any_of(c.old_types().Linearization(c.before()), IsCase))
    return;
  evidence.Add({kTastyAndSource,
                {Use::kExtend},
                Concat("now extends the case class ", (*ancestor)->name.name())});
}

}  // namespace

const Rule kClassMadeCase{
    .id = "class-made-case",
    .levels = kTastyAndSource,
    .summary = "A class that clients can extend became a case class, or now extends one.",
    .effect =
        "A case class may not extend another, so clients' case classes that extend it no longer "
        "compile.",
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
    .class_kept = ClassIsNowCase,
};

}  // namespace compat
