#pragma once

#include "apimodel/type.h"
#include "typing/client/opened_signature.h"
#include "typing/type_system.h"

// Where what compiles differs from what subtyping alone would say.

namespace compat {

bool IsFunctionType(Type type);

// Whether every argument that source wrote for a parameter of type `was` still suits one of `is`.
// `keeps_function_type` is for a method that Scala may pass as a function, which it does with the
// parameter types as they are, and no conversion.
bool TakesSameArguments(TypeSystem& types, Type was, Type is, bool keeps_function_type);

// Whether a parameter of the wider type `is` no longer takes what the compiler turned into a `was`:
// a function literal, or a value that a conversion in the implicit scope of `was` takes.
bool LosesAdaptedArguments(TypeSystem& types, Type was, Type is);

// Whether the compiler finds a context parameter of type `is` wherever it found one of `was`.
bool FindsSameEvidence(TypeSystem& types, Type was, Type is);

// Whether a type parameter with the bounds `is` takes constructors of every shape and variance that
// one with the bounds `was` took.
bool AdmitsSameConstructors(Type was, Type is);

// Whether a method of a refinement, such as a dependent function's, renamed a parameter.
bool RenamesArguments(Type was, Type is);

// Typed trees find `_1` on a TupleN, but not on the chain of `*:` that equals it.
bool LosesTupleFields(Type was, Type is);

}  // namespace compat
