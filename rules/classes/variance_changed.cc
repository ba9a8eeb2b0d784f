#include <algorithm>

#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

std::string_view SpellVariance(const Param& param) {
  if (param.flags.Has(ParamFlag::kCovariant)) return "covariant";
  return param.flags.Has(ParamFlag::kContravariant) ? "contravariant" : "invariant";
}

// Matching on a subclass that is invariant, or that picks its parent's arguments, told a client
// what an invariant argument is.
bool MatchCanFixArguments(const ClassPair& c) {
  if (c.ClientsCan(ClassUse::kInherit)) return true;
  const auto fixes_some = [&](const ClassDef* old_class) {
    const ClassDef* cls = c.sides().after.universe.FindLibraryClass(old_class->name);
    if (old_class == &c.before() || cls == nullptr || !IsVisible(*cls)) return false;
    const auto* base = c.types()
                           .BaseType(OwnType(cls->name, cls->type_params.size()), c.after().name)
                           .As<Applied>();
    return base == nullptr || std::ranges::any_of(base->arguments, [&](Type argument) {
             const auto* param = argument.As<ClassParam>();
             return param == nullptr || param->owner != cls->name ||
                    param->index >= cls->type_params.size() ||
                    cls->type_params[param->index].flags.empty();
           });
  };
  return std::ranges::any_of(c.sides().old_subclasses.AtOrBelow(c.before(), c.old_types()),
                             fixes_some);
}

void ClassVarianceChanged(const ClassPair& c, Evidence& evidence) {
  for (uint32_t i = 0; i < c.before().type_params.size(); ++i) {
    const Param& was = c.before().type_params[i];
    const Param* is = c.NewTypeParameter(i);
    if (is == nullptr || SpellVariance(was) == SpellVariance(*is)) continue;
    const bool was_invariant = SpellVariance(was) == "invariant";
    if (was_invariant && !MatchCanFixArguments(c)) continue;
    evidence.Add({.levels = kTastyAndSource,
                  .uses = {was_invariant ? Use::kPattern : Use::kUpcast},
                  .what = Concat("is now ", SpellVariance(*is), " in ", was.name, ", not ",
                                 SpellVariance(was)),
                  .parameter = i});
  }
}

}  // namespace

const Rule kVarianceChanged{
    .id = "variance-changed",
    .levels = kTastyAndSource,
    .summary = "The variance of a class's type parameter changed.",
    .effect =
        "Code that passes a `Box[Cat]` as a `Box[Animal]`, or the reverse, no longer compiles. "
        "Adding variance can break pattern matches that relied on the exact type argument.",
    .remedy =
        "Keep the variance, and get the same effect with a bounded method type "
        "parameter or a `widen` method.",
    .example =
        {
            .before = "final class Source[+A](val head: A)",
            .after = "final class Source[A](val head: A) { def or(other: A): A = head }",
            .remedied = "final class Source[+A](val head: A) { def or[B >: A](other: B): B "
                        "= head }",
            .client = R"(val ints = new Source[Int](1)
val any: Source[Any] = ints)",
        },
    .class_kept = ClassVarianceChanged,
};

}  // namespace compat
