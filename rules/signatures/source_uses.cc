#include "rules/signatures/source_uses.h"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "apimodel/equality.h"
#include "apimodel/type_builders.h"
#include "diff/declarations/call_alignment.h"
#include "diff/declarations/named_arguments.h"
#include "diff/declarations/shape_change.h"
#include "findings/own_names.h"
#include "support/text.h"
#include "typing/client/casts.h"
#include "typing/client/conformance.h"
#include "typing/client/implicit_scope.h"
#include "typing/client/inference.h"

namespace compat {
namespace {

constexpr Levels kTastyOnly = {Level::kTasty};
constexpr Levels kSourceOnly = {Level::kSource};

class SignatureComparison {
 public:
  SignatureComparison(const MemberPair& pair, Type old_type, Type new_type)
      : pair_(pair),
        types_(pair.types()),
        old_type_(old_type),
        new_type_(new_type),
        before_(old_type_),
        is_overridden_(pair.ClientsCan(MemberUse::kOverride)),
        is_written_to_(is_overridden_ || pair.before().kind == Member::Kind::kVar) {}

  SignatureChange Run() && {
    if (!SameApi(old_type_, new_type_)) {
      StartQuestion();
      const std::optional<CallAlignment> call = AlignCall(pair_, before_, new_type_);
      CompareShapes(call.has_value());
      if (call) {
        for (size_t i = 0; i < call->origins.size(); ++i) CompareParam(*call, i);
        CompareResults(call->after.result);
      }
    }
    CompareErasures();
    CompareCasts();
    return std::move(change_);
  }

 private:
  // A break rests only on the doubts that arose since its question was put.
  void StartQuestion() {
    TakeDoubts(pair_.site().sides());
    doubts_ = {};
  }
  void Break(Aspect aspect, Levels levels, std::string what) {
    AddDoubts(doubts_, TakeDoubts(pair_.site().sides()));
    change_.Break(aspect, levels, std::move(what), doubts_);
  }

  void CompareShapes(bool calls_compile) {
    std::optional<ShapeChange> shape = CompareShape(old_type_, new_type_);
    if (!shape) return;
    // The `toString` of a generated companion comes and goes with it, and has no parentheses.
    const ClassDef& site = pair_.site().before();
    if (shape->is_parentheses_only && site.IsObject() && !site.Is(Modifier::kCase) &&
        HasLooseParentheses(pair_) &&
        (pair_.before().Is(Modifier::kSynthetic) || pair_.after().Is(Modifier::kSynthetic))) {
      return;
    }
    // Scala 2 lets an override add or drop empty parentheses.
    const bool overrides_compile =
        shape->is_spelling_only ||
        (shape->is_parentheses_only &&
         (pair_.new_member().owner->language == Language::kScala2 || HasLooseParentheses(pair_)));
    Levels levels;
    levels.Set(Level::kTasty, !shape->is_spelling_only);
    levels.Set(Level::kSource, !calls_compile || (is_overridden_ && !overrides_compile));
    Break(shape->aspect, levels, std::move(shape->what));
  }

  void CompareParam(const CallAlignment& call, size_t index) {
    StartQuestion();
    const Param& is = call.after.params[index];
    const std::optional<size_t> origin = call.origins[index];
    if (origin && IsTypeParam(is)) {
      CompareBounds(*origin, is);
    } else if (origin) {
      CompareParamTypes(before_.params[*origin], is, ClauseOf(before_, *origin));
      StartQuestion();
      CompareHowItIsPassed(before_.params[*origin], is, index);
    } else if (IsTypeParam(is) && !ArgumentIsWithinBounds(types_, call.after, index)) {
      Break(Aspect::kTypeParameters, kSourceOnly, Concat("has a new bounded ", is.name));
    }
  }

  void CompareBounds(size_t origin, const Param& is) {
    const Param& was = before_.params[origin];
    const auto blame = [&](Levels levels, std::string_view how) {
      Break(Aspect::kTypeParameters, levels, Concat("has ", how, " bounds on ", was.name));
    };
    if (!AdmitsSameConstructors(was.type, is.type) || !types_.IsSubtype(was.type, is.type)) {
      blame(kTastyAndSource, "stricter or other");
    } else if (!types_.IsSubtype(is.type, was.type)) {
      if (is_overridden_) blame(kTastyAndSource, "wider");
      if (BoundTypesLambdas(types_, before_, origin, is.type)) blame(kSourceOnly, "wider");
    }
  }

  void CompareParamTypes(const Param& was, const Param& is, Clause clause) {
    if (SameApi(was.type, is.type)) return;
    const auto retyped = [&](Levels levels) {
      Break(Aspect::kParameterType, levels, Concat("changes the type of ", was.name));
    };
    const bool is_passed_as_function =
        clause.kind == Clause::Kind::kPlain && pair_.IsPassedAsFunction();
    if (was.type.Is<ByName>() != is.type.Is<ByName>()) retyped(kTastyOnly);
    if (!types_.IsSubtype(WithoutByName(was.type), WithoutByName(is.type))) retyped(kTastyOnly);
    if (!TakesSameArguments(types_, was.type, is.type, is_passed_as_function)) retyped(kSourceOnly);
    if (is_overridden_ && !types_.IsEquivalent(was.type, is.type)) retyped(kTastyAndSource);
    // A wider type has a narrower implicit scope.
    if (IsContextual(clause) && !change_.Breaks(Level::kSource) &&
        IsSuppliedEverywhere(types_, was.type) && !IsSuppliedEverywhere(types_, is.type)) {
      retyped(kSourceOnly);
    }
  }

  void CompareHowItIsPassed(const Param& was, const Param& is, size_t index) {
    if (const Name lost = LostArgumentName(pair_, was, is, index); !lost.empty()) {
      const std::string fate =
          IsMadeUpName(is.name) ? " lost its name" : Concat(" is now ", is.name);
      Break(Aspect::kParameterNames, kTastyAndSource,
            Concat("has a renamed parameter: ", lost, fate));
    }
    // An override must agree on which parameters are inline.
    if (is_overridden_ && pair_.before().Is(Modifier::kInline) &&
        was.flags.Has(ParamFlag::kInline) != is.flags.Has(ParamFlag::kInline)) {
      Break(Aspect::kParameterType, kSourceOnly,
            Concat("changes whether ", was.name, " is inline"));
    }
    if (was.flags.Has(ParamFlag::kHasDefault) &&
        !HasDefault(types_, pair_.new_member(), is, index)) {
      Break(Aspect::kDefaults, kTastyAndSource, Concat("lost the default of ", was.name));
    }
  }

  void CompareResults(Type is) {
    StartQuestion();
    const Type was = before_.result;
    if (pair_.before().IsConstructor() || SameApi(was, is)) return;
    if (!types_.IsSubtype(is, was)) {
      // A caller that was given Unit uses nothing of it.
      const bool is_ignored = !is_written_to_ && was == Standard().unit;
      BreakResult(is_ignored ? kTastyOnly : kTastyAndSource);
    } else if ((is_written_to_ && !types_.IsSubtype(was, is)) || RenamesArguments(was, is)) {
      BreakResult(kTastyAndSource);
    } else if (LosesTupleFields(was, is)) {
      BreakResult(kTastyOnly);
    }
  }

  void CompareErasures() {
    if (pair_.site().before().language == Language::kScala2) return;
    StartQuestion();
    const ErasedSignature was = pair_.site().old_types().SignatureOf(pair_.old_member());
    const ErasedSignature is = types_.SignatureOf(pair_.new_member());
    if (was == is || !was.is_signed || !is.is_signed) {
      change_.signed_name_changed = was.is_signed != is.is_signed;
      return;
    }
    change_.signed_name_changed = true;
    if (change_.Breaks(Level::kTasty)) return;
    if (was.params != is.params) {
      Break(Aspect::kParameterType, kTastyOnly, "has parameters that erase differently");
    } else {
      BreakResult(kTastyOnly);
    }
  }

  void CompareCasts() {
    if (!change_.Breaks(Level::kTasty) && !change_.Breaks(Level::kSource)) return;
    if (pair_.before().modifiers.HasAny({Modifier::kInline, Modifier::kMacro})) return;
    // Where the descriptor changed too, the call does not get as far as a cast.
    if (pair_.site().old_types().DescriptorOf(pair_.old_member()) !=
        types_.DescriptorOf(pair_.new_member())) {
      return;
    }
    if (CallMayMiscast(types_, old_type_, new_type_) ||
        (is_written_to_ && CallMayMiscast(types_, new_type_, old_type_))) {
      change_.BreakCasts();
    }
  }

  void BreakResult(Levels levels) {
    const bool is_def = pair_.before().kind == Member::Kind::kDef;
    Break(Aspect::kResult, levels, is_def ? "has another result type" : "has another type");
  }

  const MemberPair& pair_;
  TypeSystem& types_;
  Type old_type_;
  Type new_type_;
  OpenedSignature before_;
  bool is_overridden_;
  bool is_written_to_;  // Clients hand values of its result type to the library.
  Doubts doubts_;
  SignatureChange change_;
};

}  // namespace

SignatureChange CompareSignatures(const MemberPair& pair) {
  if (pair.TypeUnchanged() || pair.site().TypeParametersReshaped()) return {};
  const auto [old_type, new_type] = pair.TypesToCompare();
  SignatureChange change = SignatureComparison(pair, old_type, new_type).Run();
  TakeDoubts(pair.site().sides());
  return change;
}

}  // namespace compat
