#include "rules/uses/signature_change.h"

#include <algorithm>
#include <utility>

#include "apimodel/equality.h"
#include "apimodel/type_builders.h"
#include "rules/doubts.h"
#include "rules/pairs/member_pair.h"
#include "rules/uses/call_alignment.h"
#include "rules/uses/casts.h"
#include "rules/uses/conformance.h"
#include "rules/uses/inference.h"
#include "rules/uses/shape_change.h"
#include "support/text.h"

namespace compat {
namespace {

constexpr Levels kTastyOnly = {Level::kTasty};
constexpr Levels kSourceOnly = {Level::kSource};

// Names that the compiler made up, which no caller writes.
bool IsMadeUp(Name name) { return name.empty() || Contains(name.text(), "$"); }

bool AnswersTo(const Param& param, Name name) {
  return IsMadeUp(name) || param.name == name || param.deprecated_name == name;
}

class SignatureComparison {
 public:
  SignatureComparison(const MemberPair& pair, Type old_type, Type new_type)
      : pair_(pair),
        types_(pair.types()),
        old_type_(old_type),
        new_type_(new_type),
        before_(old_type),
        is_overridden_(pair.ClientsCan(MemberUse::kOverride)) {}

  SignatureChange Run() && {
    if (SameApi(old_type_, new_type_)) {
      CompareErasures();
      return std::move(change_);
    }
    const std::optional<CallAlignment> call = AlignCall(pair_, before_, new_type_);
    CompareShapes(call.has_value());
    if (call) {
      for (size_t i = 0; i < call->origins.size(); ++i) CompareParam(*call, i);
      CompareResults(call->after.result);
    }
    CompareErasures();
    CompareCasts();
    return std::move(change_);
  }

 private:
  void CompareShapes(bool calls_compile) {
    std::optional<ShapeChange> shape = CompareShape(old_type_, new_type_);
    if (!shape) return;
    Levels levels;
    levels.Set(Level::kTasty, !shape->is_spelling_only);
    // Scala 2 lets an override add or drop empty parentheses.
    const bool overrides_compile =
        shape->is_spelling_only ||
        (shape->is_parentheses_only &&
         (pair_.new_member().owner->language == Language::kScala2 || HasLooseParentheses(pair_)));
    levels.Set(Level::kSource, !calls_compile || (is_overridden_ && !overrides_compile));
    change_.Break(shape->aspect, levels, std::move(shape->what));
  }

  void CompareParam(const CallAlignment& call, size_t index) {
    const Param& is = call.after.params[index];
    const std::optional<size_t> origin = call.origins[index];
    if (origin && IsTypeParam(is)) {
      CompareBounds(*origin, is);
    } else if (origin) {
      CompareTermParam(before_.params[*origin], is);
    } else if (IsTypeParam(is) && !ArgumentIsWithinBounds(types_, call.after, index)) {
      change_.Break(Aspect::kTypeParameters, kSourceOnly, Concat("has a new bounded ", is.name));
    }
  }

  void CompareBounds(size_t origin, const Param& is) {
    const Param& was = before_.params[origin];
    const auto blame = [&](Levels levels, std::string_view how) {
      change_.Break(Aspect::kTypeParameters, levels, Concat("has ", how, " bounds on ", was.name));
    };
    if (KindOf(was.type) != KindOf(is.type) || !types_.IsSubtype(was.type, is.type)) {
      blame(kTastyAndSource, "stricter or other");
    } else if (!types_.IsSubtype(is.type, was.type)) {
      if (is_overridden_) blame(kTastyAndSource, "wider");
      if (BoundTypesLambdas(types_, before_, origin, is.type)) blame(kSourceOnly, "wider");
    }
  }

  void CompareTermParam(const Param& was, const Param& is) {
    const auto retyped = [&](Levels levels) {
      change_.Break(Aspect::kParameterType, levels, Concat("changes the type of ", was.name));
    };
    if (was.type.Is<ByName>() != is.type.Is<ByName>()) retyped(kTastyOnly);
    if (!types_.IsSubtype(WithoutByName(was.type), WithoutByName(is.type))) retyped(kTastyOnly);
    if (!TakesSameArguments(types_, was.type, is.type)) retyped(kSourceOnly);
    if (is_overridden_ && !types_.IsEquivalent(was.type, is.type)) retyped(kTastyAndSource);

    if (was.flags.Has(ParamFlag::kHasDefault) && !is.flags.Has(ParamFlag::kHasDefault)) {
      change_.Break(Aspect::kDefaults, kTastyAndSource, Concat("lost the default of ", was.name));
    }
    // Java has no named arguments.
    if (pair_.old_member().owner->language == Language::kJava) return;
    for (const Name name : {was.name, was.deprecated_name}) {
      if (AnswersTo(is, name)) continue;
      const std::string fate = IsMadeUp(is.name) ? " lost its name" : Concat(" is now ", is.name);
      change_.Break(Aspect::kParameterNames, kTastyAndSource,
                    Concat("has a renamed parameter: ", name, fate));
    }
  }

  void CompareResults(Type is) {
    if (pair_.before().IsConstructor()) return;
    const Type was = before_.result;
    const bool is_written_to = is_overridden_ || pair_.before().kind == Member::Kind::kVar;
    if (!types_.IsSubtype(is, was)) {
      // A caller that was given Unit uses nothing of it.
      const bool is_ignored = !is_written_to && types_.IsSubtype(was, Standard().unit);
      change_.Break(Aspect::kResult, is_ignored ? kTastyOnly : kTastyAndSource, RetypedResult());
    } else if ((is_written_to && !types_.IsSubtype(was, is)) || RenamesArguments(was, is)) {
      change_.Break(Aspect::kResult, kTastyAndSource, RetypedResult());
    } else if (LosesTupleFields(was, is)) {
      change_.Break(Aspect::kResult, kTastyOnly, RetypedResult());
    }
  }

  void CompareErasures() {
    if (pair_.site().before().language == Language::kScala2) return;
    const ErasedSignature was = pair_.site().old_types().SignatureOf(pair_.old_member());
    const ErasedSignature is = types_.SignatureOf(pair_.new_member());
    if (was == is || (!was.is_signed && !is.is_signed)) return;
    change_.signed_name_changed = true;
    if (change_.Breaks(Level::kTasty)) return;
    if (was.params != is.params) {
      change_.Break(Aspect::kParameterType, kTastyOnly, "has parameters that erase differently");
    } else {
      change_.Break(Aspect::kResult, kTastyOnly, RetypedResult());
    }
  }

  void CompareCasts() {
    using enum Modifier;
    if (!change_.Breaks(Level::kTasty) && !change_.Breaks(Level::kSource)) return;
    if (pair_.before().modifiers.HasAny({kInline, kMacro})) return;
    // Where the descriptor changed too, the call does not get as far as a cast.
    if (pair_.site().old_types().DescriptorOf(pair_.old_member()) !=
        types_.DescriptorOf(pair_.new_member())) {
      return;
    }
    const bool is_written_to = is_overridden_ || pair_.before().kind == Member::Kind::kVar;
    if (CallMayMiscast(types_, old_type_, new_type_) ||
        (is_written_to && CallMayMiscast(types_, new_type_, old_type_))) {
      change_.BreakCasts();
    }
  }

  std::string RetypedResult() const {
    return pair_.before().kind == Member::Kind::kDef ? "has another result type"
                                                     : "has another type";
  }

  const MemberPair& pair_;
  TypeSystem& types_;
  Type old_type_;
  Type new_type_;
  OpenedSignature before_;
  bool is_overridden_;
  SignatureChange change_;
};

}  // namespace

void SignatureChange::Break(Aspect aspect, Levels levels, std::string what) {
  Breakage& breakage = aspects_[static_cast<size_t>(aspect)];
  if (breakage.levels.empty()) breakage.what = std::move(what);
  breakage.levels |= levels;
}

void SignatureChange::BreakCasts() {
  const auto blamed = std::ranges::find_if(aspects_, [](auto& a) { return !a.levels.empty(); });
  if (blamed != aspects_.end()) blamed->levels.Add(Level::kBinary);
}

bool SignatureChange::Breaks(Level level) const {
  return std::ranges::any_of(aspects_, [&](const Breakage& a) { return a.levels.Has(level); });
}

Verdict SignatureChange::On(Aspect aspect) const {
  const auto& [levels, what] = aspects_[static_cast<size_t>(aspect)];
  if (levels.empty()) return std::nullopt;
  Objection objection{.levels = levels, .what = what, .doubts = doubts};
  if (aspect < Aspect::kDefaults) {
    objection.tasty_mima_kind =
        signed_name_changed ? "MissingTermMember" : "IncompatibleTypeChange";
  }
  if (levels.Has(Level::kBinary)) objection.notes.emplace_back(kMiscastNote);
  return objection;
}

SignatureChange CompareSignatures(const MemberPair& pair) {
  if (pair.TypeUnchanged() || pair.site().TypeParametersReshaped()) return {};
  SignatureChange change = SignatureComparison(pair, pair.OldType(), pair.NewType()).Run();
  change.doubts = TakeDoubts(pair.site().sides());
  return change;
}

}  // namespace compat
