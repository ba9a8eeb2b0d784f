#include "typing/client/inference.h"

#include <utility>

#include "apimodel/substitution.h"

namespace compat {
namespace {

// Keeps the unknowns apart from the parameters of the same method opened for another purpose.
constexpr uint32_t kUnknownNonce = 1U << 30U;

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
  return {method_, std::move(arguments)};
}

bool ArgumentIsWithinBounds(TypeSystem& types, const OpenedSignature& solved, size_t param) {
  const auto& [low, high] = *solved.params[param].type.As<Bounds>();
  const Type argument = solved.references[param];
  return types.IsSubtype(low, argument) && types.IsSubtype(argument, high);
}

}  // namespace compat
