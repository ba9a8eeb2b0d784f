#include <algorithm>

#include "apimodel/substitution.h"
#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "typing/client/conformance.h"

namespace compat {
namespace {

// Whether a client that holds a `C[?]` gets anything from it whose type rests on the bounds.
bool ShowsInMembers(const ClassDef& cls, uint32_t index) {
  const Type param = Type::Of(ClassParam{cls.name, index});
  const auto mentions = [&](Type type) { return Mentions(type, param); };
  return std::ranges::any_of(cls.parents, mentions) ||
         std::ranges::any_of(cls.members, [&](const Member& member) {
           return IsVisible(member) && !member.IsConstructor() && mentions(member.type);
         });
}

void ClassBoundsChanged(const ClassPair& c, Evidence& evidence) {
  for (uint32_t i = 0; i < c.before().type_params.size(); ++i) {
    const Param& param = c.before().type_params[i];
    const Param* kept = c.NewTypeParameter(i);
    if (kept == nullptr || c.Unchanged(param.type, kept->type)) continue;
    const Type was = c.OldMeaning(param.type);
    const Type is = c.NewMeaning(kept->type);
    const bool takes_all = AdmitsSameConstructors(was, is) && c.types().IsSubtype(was, is);
    // Whoever can name the class can pass a `C[?]` where a `C[? <: Bound]` is expected.
    const bool is_felt = c.ClientsCan(ClassUse::kName) || ShowsInMembers(c.before(), i);
    if (takes_all && (!is_felt || c.types().IsSubtype(is, was))) continue;
    evidence.Add(
        {.levels = kTastyAndSource,
         .uses = {takes_all && ShowsInMembers(c.before(), i) ? Use::kCall : Use::kTypeArgument},
         .what = Concat("has ", takes_all ? "wider" : "stricter", " bounds on ", param.name),
         .parameter = i});
  }
}

}  // namespace

const Rule kBoundsChanged{
    .id = "bounds-changed",
    .levels = kTastyAndSource,
    .summary = "A type parameter of a class has new bounds.",
    .effect =
        "Stricter bounds reject type arguments that clients use. With wider ones, clients know "
        "less about the values of a `Box[?]`.",
    .remedy = "Keep the bounds, and ask for evidence in the methods that need more.",
    .example =
        {
            .before = "final class Box[A](val value: A)",
            .after = "final class Box[A <: AnyRef](val value: A) { def isNull: Boolean = "
                     "value eq null }",
            .remedied = "final class Box[A](val value: A) { def isNull(using ev: A <:< "
                        "AnyRef): Boolean = ev(value) eq null }",
            .client = "new Box[Int](1)",
        },
    .class_kept = ClassBoundsChanged,
};

}  // namespace compat
