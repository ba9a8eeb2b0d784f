#pragma once

#include "typing/context.h"

namespace compat::typing {

// Follows aliases, applies lambdas, reduces match types and drops annotations, at the top only.
// Opaque types and FromJavaObject stay. So does an alias of a match type that does not reduce,
// since it may be recursive.
Type Dealias(Context& context, Type type);

// The MatchType behind such an alias, applied or not; otherwise no type.
Type UnfoldMatchAlias(Context& context, Type type);

}  // namespace compat::typing
