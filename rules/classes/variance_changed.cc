#include "rules/catalog.h"
#include "rules/pairs/class_pair.h"
#include "support/text.h"

namespace compat {
namespace {

std::string_view SpellVariance(const Param& param) {
  if (param.flags.Has(ParamFlag::kCovariant)) return "covariant";
  return param.flags.Has(ParamFlag::kContravariant) ? "contravariant" : "invariant";
}

Verdict ClassVarianceChanged(const ClassPair& c) {
  if (c.TypeParametersReshaped()) return std::nullopt;
  for (size_t i = 0; i < c.before().type_params.size(); ++i) {
    const Param& was = c.before().type_params[i];
    const std::string_view before = SpellVariance(was);
    const std::string_view after = SpellVariance(c.after().type_params[i]);
    if (before == after || (before == "invariant" && c.before().Is(Modifier::kFinal))) continue;
    return Objection{kTastyAndSource, Concat("is now ", after, " in ", was.name, ", not ", before)};
  }
  return std::nullopt;
}

}  // namespace

const DeclarationRule kVarianceChanged{
    .about =
        {
            .id = "variance-changed",
            .levels = kTastyAndSource,
            .summary = "The variance of a class's type parameter changed.",
            .effect = "Assignments that relied on it no longer compile. With new variance, "
                      "matching on a subclass no longer fixes the type argument.",
            .remedy = "Keep the variance, and get the same effect with a bounded method type "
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
        },
    .class_kept = ClassVarianceChanged,
};

}  // namespace compat
