#pragma once

#include <span>

#include "typing/context.h"

namespace compat::typing {

// The class that a reference, applied or not, names. Follows no alias and no bound.
const ClassDef* NamedClass(Context& context, Type type);
// The class of a type's values, through aliases and upper bounds; null if there is no single one.
const ClassDef* ClassOf(Context& context, Type type);

// What a type that is no class, intersection or union is known to conform to; otherwise no type.
// Requires a dealiased type, as does LowerBound.
Type UpperBound(Context& context, Type type);
// What is known to conform to an abstract type or a parameter; otherwise no type.
Type LowerBound(Context& context, Type type);

// The parameters of a type constructor; none for a proper type.
std::span<const Param> TypeParamsOf(Context& context, Type constructor);

// Whether the type has a single value: a path or a constant.
bool IsSingleton(Type type);
// The `p` of `p.T`, `p.T[A]` and `p.x.type`; otherwise no type.
Type PrefixOf(Type type);
// The `F` of `F[A]`; otherwise the type itself.
Type ConstructorOf(Type type);
// `C[?, ?]`, for a reference to the class.
Type WithWildcards(Type reference, const ClassDef& cls);

}  // namespace compat::typing
