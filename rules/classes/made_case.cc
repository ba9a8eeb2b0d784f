#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

// The class itself, or an ancestor; null if there is none.
const ClassDef* CaseClassAbove(const ClassDef& cls, TypeSystem& types) {
  for (const ClassDef* ancestor : types.Linearization(cls)) {
    if (ancestor->Is(Modifier::kCase)) return ancestor;
  }
  return nullptr;
}

Verdict ClassIsNowCase(const ClassPair& c) {
  if (!c.ClientsCan(ClassUse::kExtend) || c.Gained(Modifier::kFinal)) return std::nullopt;
  if (c.Gained(Modifier::kCase)) return Objection{kTastyAndSource, "is now a case class"};
  if (!c.InheritsDifferently() || CaseClassAbove(c.before(), c.old_types()) != nullptr) {
    return std::nullopt;
  }
  const ClassDef* ancestor = CaseClassAbove(c.after(), c.types());
  if (ancestor == nullptr) return std::nullopt;
  return Objection{kTastyAndSource, Concat("now extends the case class ", ancestor->name.name())};
}

}  // namespace

const DeclarationRule kClassMadeCase{
    .about =
        {
            .id = "class-made-case",
            .levels = kTastyAndSource,
            .summary = "A class that clients can extend became a case class, or now extends one.",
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
