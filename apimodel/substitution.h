#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "apimodel/type.h"

// Rewrites that need no Universe. Each visits a shared subtree once.
//
// A binder (Lambda, Method, Refined, MatchCase, Existential) is opened before anything looks
// inside it. So what gets substituted never holds a loose ParamRef, and nothing can be captured.

namespace compat {

// The same node, with `rewrite` applied to each type that is directly part of it.
Type MapChildren(Type type, const std::function<Type(Type)>& rewrite);

// Replaces, in `part`, each reference to parameter i of `binder` by `arguments[i]`.
Type Substitute(Type part, BinderId binder, std::span<const Type> arguments);

// A FreeParam for each parameter of a binder, to Substitute into its parts.
std::vector<Type> Open(Type binder, uint32_t nonce = 0);

// The parameter that a FreeParam stands for, with its binder opened in the same way.
Param ParamOf(const FreeParam& free);

// Whether `wanted` occurs anywhere in `type`.
bool Mentions(Type type, Type wanted);

}  // namespace compat
