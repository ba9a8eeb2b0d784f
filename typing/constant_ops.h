#pragma once

#include "typing/context.h"

namespace compat::typing {

// The value of an operation of scala.compiletime.ops whose operands are constants, such as
// `2 + 3`; otherwise no type.
Type FoldConstants(Context& context, const Applied& operation);

// Whether it is `S[n]`, which a pattern can take apart.
bool IsSuccessor(const Applied& operation);
// The `n` of `S[n]`, for a positive Int constant; otherwise no type.
Type Predecessor(Context& context, Type type);

}  // namespace compat::typing
