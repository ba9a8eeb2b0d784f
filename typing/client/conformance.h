#pragma once

#include <cstddef>

#include "apimodel/type.h"
#include "typing/client/opened_signature.h"
#include "typing/type_system.h"

// Where what compiles differs from what subtyping alone would say.

namespace compat {

// Whether every argument that source wrote for a parameter of type `was` still suits one of `is`.
// `keeps_function_type` is for a method that Scala may pass as a function, which it does with the
// parameter types as they are, and no conversion.
bool TakesSameArguments(TypeSystem& types, Type was, Type is, bool keeps_function_type);

// Whether a type parameter with the bounds `is` takes constructors of every shape and variance that
// one with the bounds `was` took.
bool AdmitsSameConstructors(Type was, Type is);

// Whether a type parameter's old upper bound is all that gave a function literal its parameter's
// type, and `new_bounds` no longer has it.
bool BoundTypesLambdas(TypeSystem& types, const OpenedSignature& before, size_t type_param,
                       Type new_bounds);

// Whether a method of a refinement, such as a dependent function's, renamed a parameter.
bool RenamesArguments(Type was, Type is);

// Typed trees find `_1` on a TupleN, but not on the chain of `*:` that equals it.
bool LosesTupleFields(Type was, Type is);

}  // namespace compat
