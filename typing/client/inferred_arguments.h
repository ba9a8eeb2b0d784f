#pragma once

#include <cstddef>

#include "apimodel/declaration.h"
#include "apimodel/type.h"
#include "typing/client/opened_signature.h"
#include "typing/type_system.h"

// How a method that takes more type arguments than it did can fail a call that writes none.

namespace compat {

// Whether a call relied on the old bounds of a type parameter, which `new_bounds` contain, to type
// a function literal, to keep a literal's type, or to choose among givens.
bool BoundsGuidedInference(TypeSystem& types, const OpenedSignature& before, size_t type_param,
                           Type new_bounds);

// Whether a function literal takes a parameter's type from this type parameter before any other
// argument has told the compiler what that is.
bool TypesLambdaBeforeItIsKnown(const OpenedSignature& method, size_t type_param,
                                Language language);

}  // namespace compat
