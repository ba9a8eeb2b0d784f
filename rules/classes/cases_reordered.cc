#include <algorithm>
#include <vector>

#include "apimodel/type_builders.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "typing/client/mirrors.h"

namespace compat {
namespace {

// It may now be a case of a sealed type in between.
bool IsKept(const ClassPair& c, Type child) {
  return std::ranges::count(c.after().children, child) != 0 ||
         (c.sides().after.universe.FindLibraryClass(SpelledClass(child)) != nullptr &&
          c.types().BaseType(child, c.after().name));
}

void OrdinalsMoved(const ClassPair& c, Evidence& evidence) {
  const std::vector<Type>& olds = c.before().children;
  const std::vector<Type>& news = c.after().children;
  if (olds == news || c.Moved() || !OwnsOrdinals(c.old_types(), c.before()) ||
      !HasMirror(c.old_types(), c.before()))
    return;

  for (size_t i = 0; i < std::min(olds.size(), news.size()); ++i) {
    // The values of an enum share one class, so no cast tells them apart.
    if (!IsKept(c, olds[i]) || c.types().ClassOf(olds[i]) == c.types().ClassOf(news[i])) continue;
    return evidence.Add({kBinaryOnly,
                         {Use::kDerive},
                         Concat("reordered its cases: ", SpelledClass(news[i]).name(),
                                " took the place of ", SpelledClass(olds[i]).name())});
  }
}

}  // namespace

const Rule kCasesReordered{
    .id = "cases-reordered",
    .levels = kBinaryOnly,
    .summary = "The cases of an enum or a sealed type are in a new order.",
    .effect =
        "Type class instances that clients derived know each case by its position. They pick the "
        "wrong one, and fail with ClassCastException.",
    .remedy = "Keep the order, and add new cases at the end.",
    .example =
        {
            .before = R"(enum Shape:
  case Circle(radius: Int))",
            .after = R"(enum Shape:
  case Square(side: Int)
  case Circle(radius: Int))",
            .remedied = R"(enum Shape:
  case Circle(radius: Int)
  case Square(side: Int))",
            .client = R"(val mirror = summon[scala.deriving.Mirror.SumOf[Shape]]
val shape: Shape = Shape.Circle(1)
// What a derived instance does: it picks its code by ordinal.
if mirror.ordinal(shape) == 0 then shape.asInstanceOf[Shape.Circle].radius
else shape.asInstanceOf[Any].asInstanceOf[String].length)",
        },
    .class_kept = OrdinalsMoved,
};

}  // namespace compat
