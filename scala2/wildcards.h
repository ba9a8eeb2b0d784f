#pragma once

#include "apimodel/type.h"

namespace compat::scala2 {

// `C[?]` for `C[T] forSome { type T }`; the existential itself where wildcards would say less.
// Requires that no binder inside it has its id.
Type PreferWildcards(const Existential& existential);

}  // namespace compat::scala2
