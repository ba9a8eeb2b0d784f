#include "apimodel/equality.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "rules/signatures/shape_claims.h"
#include "support/text.h"
#include "typing/client/conformance.h"
#include "typing/client/inference.h"

namespace compat {
namespace {

void CompareBounds(const MemberPair& m, const ParameterPair& parameter, Evidence& evidence) {
  TypeSystem& types = m.types();
  const Type was = parameter.before.type;
  const Type is = parameter.after.type;
  const auto claim = [&](Levels levels, Use use, std::string_view how) {
    return Claim{.levels = levels,
                 .uses = {use},
                 .what = Concat("has ", how, " bounds on ", parameter.before.name),
                 .parameter = parameter.old_index};
  };
  const Answer takes_all =
      evidence.Ask([&] { return AdmitsSameConstructors(was, is) && types.IsSubtype(was, is); });
  evidence.AddIf(!takes_all, claim(kTastyAndSource, Use::kTypeArgument, "new"));
  if (m.ClientsCan(MemberUse::kOverride)) {
    evidence.AddIf(!evidence.Ask([&] {
      return AdmitsSameConstructors(was, is) && types.IsEquivalent(was, is);
    }),
                   claim(kTastyAndSource, Use::kOverride, takes_all.IsYes() ? "wider" : "new"));
  }
  if (takes_all.IsYes()) {
    evidence.AddIf(evidence.Ask([&] {
      return BoundTypesLambdas(types, m.Signature().before(), parameter.old_index, is);
    }),
                   claim(kSourceOnly, Use::kCall, "wider"));
  }
}

void MethodTypeParametersDiffer(const MemberPair& m, Evidence& evidence) {
  AddChangeOfShape(m, ShapeChange::Aspect::kTypeParameters, evidence);
  for (const ParameterPair& each : m.Signature().TypeParameters()) {
    if (!SameApi(each.before.type, each.after.type)) CompareBounds(m, each, evidence);
  }
  const CallAlignment* call = m.Signature().call();
  for (size_t i = 0; call != nullptr && i < call->origins.size(); ++i) {
    const Param& added = call->after.params[i];
    if (call->origins[i] || !IsTypeParam(added)) continue;
    evidence.AddIf(
        !evidence.Ask([&] { return ArgumentIsWithinBounds(m.types(), call->after, i); }),
        {kSourceOnly,
         {PlainUseOf(m)},
         Concat("has a new type parameter, ", added.name, ", whose bounds can reject old calls")});
  }
}

}  // namespace

const Rule kMethodTypeParametersChanged{
    .id = "method-type-parameters-changed",
    .levels = kEveryLevel,
    .summary = "A method has more or fewer type parameters, or new bounds on them.",
    .effect =
        "Calls with the old type arguments, written or inferred, can stop compiling, and so can "
        "overrides.",
    .remedy = "Keep the type parameters, and add the new form under a new name.",
    .example =
        {
            .before = "object Lists { def first[A](items: List[A]): A = items.head }",
            .after = "object Lists { def first[A <: AnyRef](items: List[A]): A = items.head }",
            .remedied = R"(object Lists {
  def first[A](items: List[A]): A = items.head
  def firstRef[A <: AnyRef](items: List[A]): A = items.head
})",
            .client = "Lists.first[Int](List(1))",
        },
    .term_changed = MethodTypeParametersDiffer,
};

}  // namespace compat
