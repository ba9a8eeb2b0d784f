#pragma once

#include <vector>

#include "typing/context.h"

namespace compat::typing {

// Finds types for the parameters of a match case or of an Existential, such that `type` may conform
// to its `pattern`. The caller checks that it does. A parameter that nothing determines gets no
// type. With `must_be_exact`, nothing is learnt from the bound of an abstract type.
std::vector<Type> InferCaptures(Context& context, Type type, Type binder, Type pattern,
                                bool must_be_exact);

bool ConformsToExistential(Context& context, Type sub, Type super);

}  // namespace compat::typing
