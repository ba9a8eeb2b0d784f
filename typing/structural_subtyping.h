#pragma once

#include "typing/context.h"

namespace compat::typing {

// The rules of subtyping that look inside binders. All require dealiased types.

// What a conforming method may widen: an override its type parameters' bounds, and a function's
// `apply` its term parameters.
enum class MayWiden : uint8_t { kBounds, kTermParams };

// Parameter names do not count, nor `implicit` against `using`.
bool MethodConforms(Context& context, Type sub, Type super, MayWiden may_widen);

// Compares type constructors by applying both to the same parameters.
bool ConstructorConforms(Context& context, Type sub, Type super);

bool ConformsToRefined(Context& context, Type sub, const Refined& super);

// Two match types that do not reduce: the same scrutinee and patterns, and conforming bodies.
bool MatchTypeConforms(Context& context, Type sub, Type super);

}  // namespace compat::typing
