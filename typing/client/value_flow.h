#pragma once

#include <cstdint>

#include "apimodel/declaration.h"
#include "typing/type_system.h"

namespace compat {

// Whether values of a class's type parameter only ever go into its instances. That holds if it is
// contravariant; and for the `T` of Java's `Function<T, R>`, which has no way to say so.
bool OnlyTakesIn(TypeSystem& types, const ClassDef& cls, uint32_t index);

}  // namespace compat
