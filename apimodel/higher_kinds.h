#pragma once

#include <span>

#include "apimodel/type.h"

namespace compat {

// The canonical form of an alias or of bounds that take parameters: `[X] = T` is `[X] =>> T`, and
// `[X] >: L <: H` is `>: [X] =>> L <: [X] =>> H`. Variances belong to the upper bound alone, and a
// lower bound of Nothing stays as it is.
Type Parameterised(BinderId binder, std::span<const Param> params, Type alias_or_bounds);

}  // namespace compat
