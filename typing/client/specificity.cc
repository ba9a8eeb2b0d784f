#include "typing/client/specificity.h"

#include <algorithm>
#include <span>

#include "typing/client/inference.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

std::span<const Param> FirstArgumentList(const OpenedSignature& signature) {
  size_t start = 0;
  for (const Clause clause : signature.clauses) {
    if (clause.kind == Clause::Kind::kPlain) {
      return std::span(signature.params).subspan(start, clause.size);
    }
    start += clause.size;
  }
  return {};
}

// The type of argument `index`, which a repeated parameter stands for however large it is.
Type ArgumentType(std::span<const Param> params, size_t index) {
  const Type type = params[std::min(index, params.size() - 1)].type;
  return type.Is<Repeated>() ? type.As<Repeated>()->element : WithoutByName(type);
}

}  // namespace

bool IsAsSpecific(TypeSystem& types, Type method, Type other) {
  const OpenedSignature opened(method);
  const std::span<const Param> given = FirstArgumentList(opened);
  Inference inference(types, other);
  const std::span<const Param> unknown = FirstArgumentList(inference.unknown());
  const auto is_repeated = [](std::span<const Param> params) {
    return !params.empty() && params.back().type.Is<Repeated>();
  };
  if (!is_repeated(unknown) && (is_repeated(given) || given.size() > unknown.size())) return false;
  const auto may_be_left_out = [](const Param& param) {
    return param.flags.Has(ParamFlag::kHasDefault) || param.type.Is<Repeated>();
  };
  if (!std::ranges::all_of(unknown.subspan(std::min(given.size(), unknown.size())),
                           may_be_left_out))
    return false;

  for (size_t i = 0; i < given.size(); ++i) {
    inference.Learn(ArgumentType(unknown, i), ArgumentType(given, i));
  }
  const OpenedSignature solved = inference.Solve();
  if (!ArgumentsAreWithinBounds(types, solved)) return false;
  for (size_t i = 0; i < given.size(); ++i) {
    if (!types.IsSubtype(ArgumentType(given, i), ArgumentType(FirstArgumentList(solved), i))) {
      return false;
    }
  }
  return true;
}

}  // namespace compat
