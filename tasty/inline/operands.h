#pragma once

#include <vector>

#include "apimodel/type.h"
#include "tasty/trees/tree.h"
#include "tasty/trees/type_reader.h"

// What the terms and patterns of an inline body show of their values, without being typed.
// All of these require the method's parameters to be in scope.

namespace compat::tasty {

// The singleton type of a literal or a parameter, also a quoted one; the `T` of `erasedValue[T]`
// and `constValue[T]`. Otherwise no type.
Type KnownValue(TypeReader& types, Tree term);

// The parameters that an expression such as `n < 0 || n > max` computes with.
std::vector<Type> ParamsAmongOperands(TypeReader& types, Tree term);

// The type of the values that a pattern takes: Any for a wildcard, no type for an extractor.
Type TypeOfPattern(TypeReader& types, Tree pattern);

}  // namespace compat::tasty
