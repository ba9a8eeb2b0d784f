#include "surface/expansion.h"

#include <algorithm>
#include <array>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "apimodel/platform.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "support/limits.h"
#include "surface/selected_terms.h"

namespace compat {
namespace {

using StepKind = InlineStep::Kind;

// Helpers that each call the next twice double the steps at each level.
constexpr size_t kMaxSteps = 50'000;
constexpr size_t kMaxCallDepth = 200;

// What a call passes for each parameter, given what its tree shows.
std::vector<Type> ArgumentsOf(Type callee, std::span<const Type> shown) {
  const std::span<const Param> params = ParamsOf(callee);
  std::vector<Type> arguments(params.size(), Standard().any);
  for (size_t i = 0; i < params.size(); ++i) {
    if (shown.size() == params.size() && shown[i]) {
      arguments[i] = shown[i];
    } else if (!params[i].type.Is<Bounds>()) {
      const Type declared = Substitute(params[i].type, BinderIdOf(callee), arguments);
      arguments[i] = Type::Of(Bounds{Standard().nothing, declared});
    }
  }
  return arguments;
}

bool IsClassType(Type type) {
  return type.Is<Applied>() || (type.Is<TypeRef>() && type != Standard().any);
}

class Expander {
 public:
  Expander(TypeSystem& types, Detail detail) : types_(types), detail_(detail) {}

  Expansion Run(OwnedMember method, std::span<const Type> arguments) && {
    Enter({method, arguments, method->Is(Modifier::kTransparent)}, 0);
    return std::move(expansion_);
  }

 private:
  struct Call {
    OwnedMember method;
    std::span<const Type> arguments;
    bool gives_result;
  };
  // Where a step of a body went.
  struct Placed {
    bool is_taken = false;
    uint32_t within = 0;     // For the steps inside it.
    Type settled_scrutinee;  // Of a match that is left out, until one of its cases is taken.
  };

  void Enter(const Call& call, uint32_t within) {
    if (std::ranges::count(open_, call.method) != 0) return;
    const bool is_macro_code = !call.method->Is(Modifier::kInline);
    if (is_macro_code && !run_.emplace(call.method.member, call.gives_result).second) return;
    open_.push_back(call.method);
    const std::vector<InlineStep>& steps = call.method->inline_body->steps;
    std::vector<Placed> placed = {{true, within}};
    for (const InlineStep& step : steps) {
      expansion_.is_cut_short |= ++step_count_ > kMaxSteps || open_.size() > kMaxCallDepth;
      if (expansion_.is_cut_short) break;
      Placed& around = placed[step.within];
      const Placed inside = around.is_taken ? Take(step, call, around) : Placed();
      placed.push_back(inside);
    }
    for (const Placed& match : placed) {
      if (match.settled_scrutinee) Add({StepKind::kError, match.within, {}, 0, call.method});
    }
    open_.pop_back();
  }

  Placed Take(const InlineStep& step, const Call& call, Placed& around) {
    if (step.IsCall()) {
      TakeCall(step, call, around.within);
      return {};
    }
    const Type type = WithArguments(step.type, call.arguments);
    if (step.kind == StepKind::kMatch && IsSettled(type)) return {true, around.within, type};
    if (around.settled_scrutinee) {
      if (type && !Matches(around.settled_scrutinee, type)) return {};
      // After a pattern that is not understood, later cases may or may not be reached.
      around = {.is_taken = false, .within = around.within};
      return {type != Type(), around.within};
    }
    if (step.kind == StepKind::kSummon) {
      for (const Type one : EachSummoned(type))
        Add({step.kind, around.within, one, 0, call.method});
    } else if (step.kind != StepKind::kResult || call.gives_result) {
      Add({step.kind, around.within, type, step.outline, call.method});
    }
    return {true, static_cast<uint32_t>(expansion_.steps.size())};
  }

  // A literal, or a class that has no other subtypes to stand for.
  bool IsSettled(Type scrutinee) {
    if (detail_ != Detail::kOpenCases) return false;
    const ClassDef* cls = scrutinee.Is<TypeRef>() ? types_.ClassOf(scrutinee) : nullptr;
    return scrutinee.Is<Constant>() || (cls != nullptr && cls->Is(Modifier::kFinal) &&
                                        types_.Resolve(types_.Dealias(scrutinee)).cls == cls);
  }

  bool Matches(Type scrutinee, Type pattern) {
    if (!pattern.Is<Applied>()) return types_.IsSubtype(scrutinee, pattern);
    const ClassDef* wanted = types_.ClassOf(pattern);
    return wanted == nullptr || types_.BaseType(scrutinee, wanted->name);
  }

  bool IsOfInterest(const InlineStep& step, const Call& caller, bool gives_result) const {
    if (detail_ != Detail::kSummons) return gives_result || detail_ != Detail::kResults;
    return std::ranges::any_of(step.arguments, [&](Type argument) {
      return IsClassType(WithArguments(argument, caller.arguments));
    });
  }

  void TakeCall(const InlineStep& step, const Call& caller, uint32_t within) {
    const bool gives_result = step.kind == StepKind::kResultCall && caller.gives_result;
    if (!IsOfInterest(step, caller, gives_result)) return;
    InlineUse callee = step.callee;
    callee.owner = WithArguments(callee.owner, caller.arguments);
    std::vector<Type> shown = step.arguments;
    for (Type& argument : shown) argument = WithArguments(argument, caller.arguments);
    const auto add_result = [&](Type type) {
      if (gives_result) Add({StepKind::kResult, within, type, 0, caller.method});
    };

    const bool is_in_macro = callee.kind == InlineUse::Kind::kMacroCall;
    const std::vector<OwnedMember> terms = SelectedTerms(types_, callee);
    for (const OwnedMember term : terms) {
      const bool is_overridden = term != terms.front() && term.owner != terms.front().owner &&
                                 types_.DerivesFrom(*terms.front().owner, term.owner->name);
      if (is_overridden) continue;
      const Type type = types_.AsSeenFrom(term->type, term.owner->name, callee.owner);
      const std::vector<Type> arguments = ArgumentsOf(type, shown);
      const bool is_entered = IsEntered(term, is_in_macro);
      const bool decides_type = is_entered && (is_in_macro || term->Is(Modifier::kTransparent));
      if (is_entered && (decides_type || detail_ != Detail::kResults)) {
        Enter({term, arguments, gives_result && decides_type}, within);
      }
      if (!decides_type) add_result(is_in_macro ? Type() : ResultWith(type, arguments));
    }
    if (!terms.empty()) return;
    if (callee.owner.Is<PackageRef>())
      return add_result(Type::Of(TermRef{callee.owner, callee.member}));
    add_result({});
    if (detail_ == Detail::kResults) std::ranges::for_each(shown, add_result);
  }

  // The standard library's bodies come with the client's compiler.
  bool IsEntered(OwnedMember term, bool is_in_macro) const {
    if (!term->inline_body || is_in_macro == term->Is(Modifier::kInline)) return false;
    const FullName owner = term.owner->name;
    return !IsPlatform(owner) || types_.universe().FindLibraryClass(owner) != nullptr;
  }

  static Type ResultWith(Type type, std::span<const Type> arguments) {
    const auto* method = type.As<Method>();
    return method != nullptr ? Substitute(method->result, method->binder, arguments) : type;
  }

  void Add(const Expansion::Step& step) {
    std::vector<Expansion::Step>& steps = expansion_.steps;
    if (step.within != 0)
      steps[step.within - 1].inside.push_back(static_cast<uint32_t>(steps.size()));
    steps.push_back(step);
  }

  TypeSystem& types_;
  Detail detail_;
  Expansion expansion_;
  std::vector<OwnedMember> open_;
  absl::flat_hash_set<std::pair<const Member*, bool>> run_;  // Macro code is entered once.
  size_t step_count_ = 0;
};

}  // namespace

Expansion Expand(TypeSystem& types, OwnedMember method, std::span<const Type> arguments,
                 Detail detail) {
  return Expander(types, detail).Run(method, arguments);
}

Type WithArguments(Type type, std::span<const Type> arguments) {
  if (!type.MentionsParams()) return type;
  const Type result = Substitute(type, 0, arguments);
  return result.depth() <= kMaxNesting ? result : Standard().any;
}

std::vector<Type> EachSummoned(Type type) {
  const auto* applied = type.As<Applied>();
  const FullName name = SpelledClass(type);
  if (applied == nullptr || !IsPlatform(name)) return {type};
  const std::string_view simple = name.name().text();
  if (simple == "Map" && name.owner().name().text() == "Tuple") {
    return {Apply(applied->arguments.back(), std::array{Standard().any})};
  }
  if (!simple.starts_with("Tuple")) return {type};
  return {applied->arguments.begin(), applied->arguments.end()};
}

}  // namespace compat
