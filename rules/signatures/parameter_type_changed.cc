#include "apimodel/equality.h"
#include "diff/declarations/named_arguments.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "typing/client/conformance.h"
#include "typing/client/explicit_nulls.h"

namespace compat {
namespace {

void CompareParameter(const MemberPair& m, const ParameterPair& parameter, Evidence& evidence) {
  TypeSystem& types = m.types();
  const Type was = parameter.before.type;
  const Type is = parameter.after.type;
  const auto add_unless = [&](Levels levels, Use use, auto still_works) {
    evidence.AddIf(!evidence.Ask(still_works),
                   {.levels = levels,
                    .uses = {use},
                    .what = Concat("changes the type of ", IsMadeUpName(parameter.before.name)
                                                               ? "an unnamed parameter"
                                                               : parameter.before.name.text()),
                    .parameter = parameter.old_index});
  };
  const Use call = PlainUseOf(m);
  const Clause clause = ClauseOf(m.Signature().before(), parameter.old_index);

  add_unless(kTastyOnly, call, [&] {
    return was.Is<ByName>() == is.Is<ByName>() &&
           types.IsSubtype(WithoutByName(was), WithoutByName(is));
  });
  add_unless(kSourceOnly, call,
             [&] { return TakesSameArguments(types, was, is, /*keeps_function_type=*/false); });
  if (clause.kind == Clause::Kind::kPlain && m.IsPassedAsFunction()) {
    add_unless(kSourceOnly, Use::kFunctionValue,
               [&] { return TakesSameArguments(types, was, is, /*keeps_function_type=*/true); });
  }
  if (m.ClientsCan(MemberUse::kOverride)) {
    add_unless(kTastyAndSource, Use::kOverride, [&] { return types.IsEquivalent(was, is); });
  }
  add_unless(kTastyAndSource, Use::kExplicitNulls,
             [&] { return !ConformsOnlyByNull(types, was, is); });
  if (IsContextual(clause)) {
    add_unless(kSourceOnly, Use::kImplicitSearch,
               [&] { return FindsSameEvidence(types, was, is); });
  } else {
    add_unless(kSourceOnly, call, [&] { return !LosesAdaptedArguments(types, was, is); });
  }
}

// An override must agree on which parameters are inline.
void CompareInlineness(const MemberPair& m, const ParameterPair& parameter, Evidence& evidence) {
  if (parameter.before.flags.Has(ParamFlag::kInline) !=
          parameter.after.flags.Has(ParamFlag::kInline) &&
      m.before().Is(Modifier::kInline) && m.ClientsCan(MemberUse::kOverride)) {
    evidence.Add({.levels = kSourceOnly,
                  .uses = {Use::kOverride},
                  .what = Concat("changes whether ", parameter.before.name, " is inline"),
                  .parameter = parameter.old_index});
  }
}

void ParameterTypeDiffers(const MemberPair& m, Evidence& evidence) {
  const SignaturePair& signature = m.Signature();
  bool is_retyped = false;
  for (const ParameterPair& each : signature.TermParameters()) {
    if (!SameApi(each.before.type, each.after.type)) {
      CompareParameter(m, each, evidence);
      is_retyped |=
          evidence.Ask([&] { return m.types().IsEquivalent(each.before.type, each.after.type); })
              .IsNo();
    }
    CompareInlineness(m, each, evidence);
  }
  evidence.AddIf(signature.ParametersEraseDifferently(),
                 {kTastyOnly,
                  {PlainUseOf(m)},
                  is_retyped ? "changes the type of a parameter"
                             : "has parameters that compile to other classes"});
  if (signature.ReachesCasts()) {
    AddMiscast(signature.MiscastIn(&CastSearch::InArguments),
               {.what = "changes the type of a parameter"}, evidence);
  }
}

}  // namespace

const Rule kParameterTypeChanged{
    .id = "parameter-type-changed",
    .levels = kEveryLevel,
    .summary = "A parameter has another type.",
    .effect =
        "Calls with the old arguments, and overrides, can stop compiling. Compiled callers look "
        "for the old class, so even a wider type gives them NoSuchMethodError.",
    .remedy = "Keep the old signature as an overload.",
    .example =
        {
            .before = "object Csv { def line(cells: Seq[String]): String = cells.mkString }",
            .after = "object Csv { def line(cells: List[String]): String = cells.mkString }",
            .remedied = R"(object Csv {
  def line(cells: List[String]): String = cells.mkString
  def line(cells: Seq[String]): String = line(cells.toList)
})",
            .client = R"(Csv.line(Vector("a")))",
        },
    .term_changed = ParameterTypeDiffers,
};

}  // namespace compat
