#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "absl/functional/function_ref.h"
#include "apimodel/type.h"

// Rewrites that need no Universe. Each visits a shared subtree once.
//
// A binder (Lambda, Method, Refined, MatchCase, Existential) is opened before anything looks
// inside it. So what gets substituted never holds a loose ParamRef, and nothing can be captured.

namespace compat {

using TypeMap = absl::FunctionRef<Type(Type)>;

// The same node, with `rewrite` applied to each type that is directly part of it.
Type MapChildren(Type type, TypeMap rewrite);

// Replaces each outermost part for which `rule` gives a type. Where it gives none, looks inside.
Type Rewrite(Type type, TypeMap rule);

// The parameters that a binder declares; none for a Refined, or for what is no binder.
std::span<const Param> ParamsOf(Type binder);
bool IsBinder(Type type);
BinderId BinderIdOf(Type binder);

// Replaces, in `part`, each reference to parameter i of `binder` by `arguments[i]`.
Type Substitute(Type part, BinderId binder, std::span<const Type> arguments);

// A FreeParam for each parameter of a binder, to Substitute into its parts.
std::vector<Type> Open(Type binder, uint32_t nonce = 0);

// The parameter that a FreeParam stands for, with its binder opened in the same way.
Param ParamOf(const FreeParam& free);

// MapChildren for a binder: `rewrite` sees each part opened, and the result is closed again.
Type MapOpened(Type binder, TypeMap rewrite);

// Whether `wanted` occurs anywhere in `type`.
bool Mentions(Type type, Type wanted);

}  // namespace compat
