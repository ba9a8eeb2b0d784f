#pragma once

#include "typing/context.h"

namespace compat::typing {

// The body of the first case that the scrutinee matches, if it is provably disjoint from all the
// cases before that one; otherwise no type.
Type Reduce(Context& context, const MatchType& match);

}  // namespace compat::typing
