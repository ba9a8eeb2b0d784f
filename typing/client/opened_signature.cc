#include "typing/client/opened_signature.h"

#include <algorithm>
#include <utility>

#include "apimodel/substitution.h"

namespace compat {

OpenedSignature::OpenedSignature(Type type)
    : OpenedSignature(type, type.Is<Method>() ? Open(type) : std::vector<Type>()) {}

OpenedSignature::OpenedSignature(Type type, std::vector<Type> arguments)
    : references(std::move(arguments)), result(type) {
  const auto* method = type.As<Method>();
  if (method == nullptr) return;
  clauses = method->clauses;
  params.assign(method->params.begin(), method->params.end());
  for (Param& param : params) param.type = Substitute(param.type, method->binder, references);
  result = Substitute(method->result, method->binder, references);
}

Clause ClauseOf(const OpenedSignature& signature, size_t param) {
  for (const Clause clause : signature.clauses) {
    if (param < clause.size) return clause;
    param -= clause.size;
  }
  return {};
}

size_t CountTermParams(Type type) {
  const auto* method = type.As<Method>();
  if (method == nullptr) return 0;
  return method->params.size() - std::ranges::count_if(method->params, IsTypeParam);
}

Type WithoutByName(Type type) {
  const auto* by_name = type.As<ByName>();
  return by_name != nullptr ? by_name->underlying : type;
}

size_t KindOf(Type bounds) {
  const auto* range = bounds.As<Bounds>();
  const auto* lambda = range != nullptr ? range->high.As<Lambda>() : nullptr;
  return lambda != nullptr ? lambda->params.size() : 0;
}

}  // namespace compat
