#pragma once

#include "typing/context.h"
#include "typing/known_names.h"

namespace compat::typing {

// How erasure picks one JVM type for a type that has several parts.

// Null for a class or an array.
const Primitive* PrimitiveOf(const ErasedType& type);

ErasedType ErasedUnion(Context& context, const ErasedType& left, const ErasedType& right);
ErasedType EraseIntersection(Context& context, const AndType& both, Language rules);

// Whether no one kind of JVM array can hold every `Array[element]`.
bool IsGenericElement(Context& context, Type element, Language rules);

}  // namespace compat::typing
