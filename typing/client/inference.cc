#include "typing/client/inference.h"

#include <array>
#include <utility>

#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"

namespace compat {
namespace {

// Keeps the unknowns apart from the parameters of the same method opened for another purpose.
constexpr uint32_t kUnknownNonce = 1U << 30U;

// A type of which nothing is known but that it is an argument for `declared` within `wildcard`.
Type SomeTypeWithin(const Bounds& wildcard, const Param& declared, uint32_t nonce) {
  Type high = wildcard.high;
  const Type declared_high = declared.type.As<Bounds>()->high;
  if (declared_high != Standard().any && !declared_high.DependsOnPrefix()) {
    high = high == Standard().any ? declared_high : Type::Of(AndType{high, declared_high});
  }
  const std::array params = {Param{declared.name, Type::Of(Bounds{wildcard.low, high})}};
  return Open(Type::Of(Lambda{0, params, Standard().any}), kUnknownNonce + nonce).front();
}

}  // namespace

Inference::Inference(TypeSystem& types, Type method)
    : types_(types),
      method_(method),
      unknown_(method, method.Is<Method>() ? Open(method, kUnknownNonce) : std::vector<Type>()) {
  for (size_t i = 0; i < unknown_.params.size(); ++i) {
    if (IsTypeParam(unknown_.params[i])) solution_[unknown_.references[i]] = Type();
  }
}

void Inference::Fix(size_t param, Type argument) {
  solution_[unknown_.references[param]] = argument;
}

void Inference::Learn(Type pattern, Type actual) {
  pattern = WithoutByName(pattern);
  actual = WithoutByName(actual);
  const typing::Trail::Step step(types_.trail());
  if (!step || !seen_.emplace(pattern, actual).second) return;

  if (const auto* wildcard = actual.As<Bounds>()) actual = wildcard->high;
  if (const auto* wildcard = pattern.As<Bounds>()) {
    Learn(wildcard->high, actual);
    Learn(wildcard->low, actual);
  } else if (const auto unknown = solution_.find(pattern); unknown != solution_.end()) {
    if (!unknown->second) unknown->second = actual;
  } else if (pattern.Is<Repeated>() && actual.Is<Repeated>()) {
    Learn(pattern.As<Repeated>()->element, actual.As<Repeated>()->element);
  } else if (pattern.Is<Applied>()) {
    LearnFromArguments(pattern, actual);
  }
}

void Inference::Pass(size_t param, Type argument) {
  const Type pattern = unknown_.params[param].type;
  if (pattern.Is<Applied>() && argument.Is<Applied>()) {
    CaptureWildcards(param, *pattern.As<Applied>(), *argument.As<Applied>());
  }
  Learn(pattern, argument);
}

void Inference::CaptureWildcards(size_t param, const Applied& pattern, const Applied& argument) {
  if (pattern.constructor != argument.constructor ||
      pattern.arguments.size() != argument.arguments.size())
    return;
  for (size_t i = 0; i < pattern.arguments.size(); ++i) {
    const auto* wildcard = argument.arguments[i].As<Bounds>();
    const auto unknown = solution_.find(pattern.arguments[i]);
    if (wildcard == nullptr || unknown == solution_.end() || unknown->second) continue;
    // For a variant parameter, the wildcard's bound does as well and suits more.
    const ClassDef* cls = types_.Resolve(pattern.constructor).cls;
    if (cls == nullptr || i >= cls->type_params.size() || !cls->type_params[i].flags.empty())
      continue;
    unknown->second =
        SomeTypeWithin(*wildcard, cls->type_params[i], static_cast<uint32_t>(captures_.size()));
    captures_.push_back({param, i, argument.arguments[i]});
  }
}

void Inference::LearnFromArguments(Type pattern, Type actual) {
  const Type constructor = pattern.As<Applied>()->constructor;
  const bool is_same_constructor =
      actual.Is<Applied>() && actual.As<Applied>()->constructor == constructor;
  if (!is_same_constructor && !solution_.contains(constructor)) {
    const ClassDef* wanted = types_.ClassOf(pattern);
    const ClassDef* given = types_.ClassOf(actual);
    if (wanted != nullptr && given != nullptr) {
      if (const Type base = types_.BaseType(actual, wanted->name)) {
        actual = base;
      } else {
        pattern = types_.BaseType(pattern, given->name);
      }
    }
  }
  const auto* left = pattern.As<Applied>();
  const auto* right = actual.As<Applied>();
  if (left == nullptr || right == nullptr || left->arguments.size() != right->arguments.size()) {
    return;
  }
  Learn(left->constructor, right->constructor);
  for (size_t i = 0; i < left->arguments.size(); ++i) {
    Learn(left->arguments[i], right->arguments[i]);
  }
}

OpenedSignature Inference::Solve() const {
  std::vector<Type> arguments = unknown_.references;
  for (size_t i = 0; i < arguments.size(); ++i) {
    const auto known = solution_.find(arguments[i]);
    if (known == solution_.end()) continue;
    const auto* bounds = unknown_.params[i].type.As<Bounds>();
    arguments[i] = known->second ? known->second : bounds->low;
  }
  OpenedSignature solved(method_, std::move(arguments));
  for (const auto& [param, position, wildcard] : captures_) {
    const Applied& captured = *solved.params[param].type.As<Applied>();
    std::vector<Type> shown(captured.arguments.begin(), captured.arguments.end());
    shown[position] = wildcard;
    solved.params[param].type = Apply(captured.constructor, shown);
  }
  return solved;
}

bool IsCapturedWildcard(Type argument) {
  const auto* free = argument.As<FreeParam>();
  return free != nullptr && free->binder.Is<Lambda>() && free->nonce >= kUnknownNonce;
}

bool ArgumentIsWithinBounds(TypeSystem& types, const OpenedSignature& solved, size_t param) {
  const auto& [low, high] = *solved.params[param].type.As<Bounds>();
  const Type argument = solved.references[param];
  return types.IsSubtype(low, argument) && types.IsSubtype(argument, high);
}

bool ArgumentsAreWithinBounds(TypeSystem& types, const OpenedSignature& solved) {
  for (size_t i = 0; i < solved.params.size(); ++i) {
    if (IsTypeParam(solved.params[i]) && !ArgumentIsWithinBounds(types, solved, i)) return false;
  }
  return true;
}

}  // namespace compat
