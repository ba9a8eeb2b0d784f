#pragma once

#include "typing/context.h"

namespace compat::typing {

// Scala 3's conformance, without explicit nulls. Also compares two Bounds (containment; a plain
// type counts as an alias), two type constructors and two Methods.
//
// Guarantees: "yes" is proven and has no doubt. "No" has one if a missing class or a bound was met.
// A question that leads back to itself is answered "no" on that way, as the compiler does.
bool IsSubtype(Context& context, Type sub, Type super);
bool IsEquivalent(Context& context, Type a, Type b);

}  // namespace compat::typing
