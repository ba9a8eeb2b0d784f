#pragma once

#include "apimodel/name.h"
#include "apimodel/type.h"

// The two spellings of a tuple: `TupleN[A, B]` and `A *: B *: EmptyTuple`.

namespace compat::typing {

// Tuple1 to Tuple22.
bool IsTupleClass(FullName name);

// The `*:` spelling of an applied TupleN; no type for anything else.
Type AsConsChain(Type tuple);

// The node, if the type is `head *: tail`.
const Applied* AsTupleCons(Type type);

// Whether the reference is to the object EmptyTuple, not to the alias of that name.
bool IsEmptyTupleObject(Type type);

}  // namespace compat::typing
