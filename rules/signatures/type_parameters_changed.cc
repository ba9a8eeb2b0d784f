#include <algorithm>

#include "apimodel/equality.h"
#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "rules/signatures/shape_claims.h"
#include "support/text.h"
#include "typing/client/conformance.h"
#include "typing/client/extensions.h"
#include "typing/client/inference.h"
#include "typing/client/inferred_arguments.h"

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
      return BoundsGuidedInference(types, m.Signature().before(), parameter.old_index, is);
    }),
                   claim(kSourceOnly, Use::kCall, "wider"));
  }
}

// Scala 3 falls back on the upper bound, which may be just what the literal was given before.
bool LeavesLambdasUntyped(const MemberPair& m, const CallAlignment& call, size_t added) {
  const Language language = m.new_member().owner->language;
  return TypesLambdaBeforeItIsKnown(OpenedSignature(m.Signature().new_type()), added, language) &&
         (language == Language::kScala2 ||
          !m.types().IsSubtype(call.after.params[added].type.As<Bounds>()->high,
                               call.after.references[added]));
}

// Scala 2 makes no function of a generic method that is overloaded, or that captures a wildcard.
bool IsNoLongerFunction(const MemberPair& m, Type inferred) {
  if (m.new_member().owner->language != Language::kScala2 || !m.IsPassedAsFunction() ||
      !ReceiverOf(m.Signature().before()))
    return false;
  const auto is_visible = [](OwnedMember term) { return IsVisible(*term.member); };
  return IsCapturedWildcard(inferred) ||
         std::ranges::count_if(m.types().Terms(m.NewSite(), m.after().name), is_visible) > 1;
}

void CheckAddedParameter(const MemberPair& m, const CallAlignment& call, size_t added,
                         Evidence& evidence) {
  const Name name = call.after.params[added].name;
  evidence.AddIf(
      !evidence.Ask([&] { return ArgumentIsWithinBounds(m.types(), call.after, added); }),
      {kSourceOnly,
       {PlainUseOf(m)},
       Concat("has a new type parameter, ", name, ", whose bounds can reject old calls")});
  evidence.AddIf(evidence.Ask([&] { return LeavesLambdasUntyped(m, call, added); }),
                 {kSourceOnly,
                  {PlainUseOf(m)},
                  "has other type parameters",
                  Concat("Function literals no longer get their parameter types, since ", name,
                         " is not yet inferred.")});
  evidence.AddIf(evidence.Ask([&] { return IsNoLongerFunction(m, call.after.references[added]); }),
                 {kSourceOnly,
                  {Use::kFunctionValue},
                  "has other type parameters",
                  "Scala 2 no longer passes it as the function that it was."});
}

void MethodTypeParametersDiffer(const MemberPair& m, Evidence& evidence) {
  AddChangeOfShape(m, ShapeChange::Aspect::kTypeParameters, evidence);
  for (const ParameterPair& each : m.Signature().TypeParameters()) {
    if (!SameApi(each.before.type, each.after.type)) CompareBounds(m, each, evidence);
  }
  const CallAlignment* call = m.Signature().call();
  for (size_t i = 0; call != nullptr && i < call->origins.size(); ++i) {
    if (!call->origins[i] && IsTypeParam(call->after.params[i]))
      CheckAddedParameter(m, *call, i, evidence);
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
