#pragma once

#include "typing/context.h"

namespace compat::typing {

// The instance of `ancestor` that `type` conforms to, or no type. Where it is inherited along
// several ways, the arguments are merged by their variance. A raw Java type gets wildcards.
Type BaseType(Context& context, Type type, FullName ancestor);

// What `type` passes for a parameter of one of its base classes, or no type.
Type ArgumentFor(Context& context, Type type, const ClassParam& param);

}  // namespace compat::typing
