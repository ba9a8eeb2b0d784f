#include "apimodel/higher_kinds.h"

#include <vector>

#include "apimodel/type_builders.h"

namespace compat {

Type Parameterised(BinderId binder, std::span<const Param> params, Type alias_or_bounds) {
  const auto* bounds = alias_or_bounds.As<Bounds>();
  if (bounds == nullptr) return Type::Of(Lambda{binder, params, alias_or_bounds});
  const Type high = Type::Of(Lambda{binder, params, bounds->high});
  if (bounds->low == Standard().nothing) return Type::Of(Bounds{bounds->low, high});
  std::vector<Param> invariant(params.begin(), params.end());
  for (Param& param : invariant) param.flags = {};
  return Type::Of(Bounds{Type::Of(Lambda{binder, invariant, bounds->low}), high});
}

}  // namespace compat
