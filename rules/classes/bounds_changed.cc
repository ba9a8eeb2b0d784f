#include <algorithm>

#include "apimodel/substitution.h"
#include "apimodel/visibility.h"
#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"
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

Verdict ClassBoundsChanged(const ClassPair& c) {
  if (c.TypeParametersReshaped()) return std::nullopt;
  for (uint32_t i = 0; i < c.before().type_params.size(); ++i) {
    const Param& param = c.before().type_params[i];
    if (c.Unchanged(param.type, c.after().type_params[i].type)) continue;
    const Type was = c.OldMeaning(param.type);
    const Type is = c.NewMeaning(c.after().type_params[i].type);
    const bool takes_all = AdmitsSameConstructors(was, is) && c.types().IsSubtype(was, is);
    if (takes_all && (c.types().IsSubtype(is, was) || !ShowsInMembers(c.before(), i))) continue;
    return Objection{kTastyAndSource,
                     Concat("has ", takes_all ? "wider" : "stricter", " bounds on ", param.name),
                     "IncompatibleTypeChange"};
  }
  return std::nullopt;
}

}  // namespace

const DeclarationRule kBoundsChanged{
    .about =
        {
            .id = "bounds-changed",
            .levels = kTastyAndSource,
            .summary = "The bounds of a class's type parameter changed.",
            .effect = "Stricter bounds reject type arguments that clients use. Wider ones tell "
                      "less about a wildcard argument.",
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
        },
    .class_kept = ClassBoundsChanged,
};

}  // namespace compat
