#pragma once

#include "typing/context.h"

namespace compat::typing {

// The rules of subtyping that go by a type's name. All require dealiased types.

// `super` names `cls`, applied or not.
bool ConformsToClass(Context& context, Type sub, Type super, const ClassDef& cls);

// Whether both name one abstract type, parameter, match alias or missing class, and the arguments
// conform.
bool SameAbstractTypeConforms(Context& context, Type sub, Type super);

}  // namespace compat::typing
