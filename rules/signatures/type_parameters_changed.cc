#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

Verdict MethodTypeParametersDiffer(const MemberPair& m) {
  return m.Signature().On(Aspect::kTypeParameters);
}

}  // namespace

const DeclarationRule kMethodTypeParametersChanged{
    .about =
        {
            .id = "method-type-parameters-changed",
            .levels = kEveryLevel,
            .summary = "A method has other type parameters, or other bounds on them.",
            .effect = "Type arguments that clients wrote or had inferred no longer fit, and "
                      "overrides no longer match.",
            .remedy = "Keep the type parameters, and add the new form under a new name.",
            .example =
                {
                    .before = "object Lists { def first[A](items: List[A]): A = items.head }",
                    .after =
                        "object Lists { def first[A <: AnyRef](items: List[A]): A = items.head }",
                    .remedied = R"(object Lists {
  def first[A](items: List[A]): A = items.head
  def firstRef[A <: AnyRef](items: List[A]): A = items.head
})",
                    .client = "Lists.first[Int](List(1))",
                },
        },
    .term_changed = MethodTypeParametersDiffer,
};

}  // namespace compat
