#include <algorithm>

#include "apimodel/equality.h"
#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

// The library's class that the object's `unapply` returns, whose `_1`, `_2`... a pattern binds.
const ClassDef* MatchedProduct(TypeSystem& types, const ClassDef& object) {
  static const Name unapply("unapply");
  for (const Member* extractor : types.Declared(object, unapply)) {
    const auto* method = extractor->type.As<Method>();
    if (method != nullptr && IsVisible(*extractor)) {
      return types.universe().FindLibraryClass(SpelledClass(method->result));
    }
  }
  return nullptr;
}

size_t CountSelectors(TypeSystem& types, const ClassDef& product) {
  // A case class's fields are its selectors, whether or not its compiler wrote those out.
  const auto is_field = [](const Member& member) { return member.Is(Modifier::kCaseAccessor); };
  if (product.Is(Modifier::kCase)) return std::ranges::count_if(product.members, is_field);
  size_t count = 0;
  while (!types.Terms(product, Name(Concat('_', count + 1))).empty()) ++count;
  return count;
}

void PatternArityChanged(const ClassPair& c, Evidence& evidence) {
  if (!c.before().IsObject()) return;
  const ClassDef* before = MatchedProduct(c.old_types(), c.before());
  const ClassDef* after = before != nullptr ? MatchedProduct(c.types(), c.after()) : nullptr;
  if (after == nullptr || after == before || SameApi(*before, *after)) return;
  const size_t had = CountSelectors(c.old_types(), *before);
  const size_t has = CountSelectors(c.types(), *after);
  if (had == has || had == 0) return;
  evidence.Add({kTastyAndSource,
                {Use::kPattern},
                Concat("takes ", has, " arguments in a pattern, not ", had)});
}

}  // namespace

const Rule kExtractorChanged{
    .id = "extractor-changed",
    .levels = kTastyAndSource,
    .summary = "A pattern such as `case User(name, age)` now takes more or fewer arguments.",
    .effect = "Patterns that clients wrote no longer compile.",
    .remedy = "Keep the new field out of the constructor, or out of its first parameter list.",
    .example =
        {
            .before = R"(final case class User private (name: String)
object User { def root: User = User("root") })",
            .after = R"(final case class User private (name: String, admin: Boolean)
object User { def root: User = User("root", true) })",
            .remedied =
                R"(final case class User private (name: String) { def admin: Boolean = name == "root" }
object User { def root: User = User("root") })",
            .client = "val User(name) = User.root\nval text: String = name",
        },
    .class_kept = PatternArityChanged,
};

}  // namespace compat
