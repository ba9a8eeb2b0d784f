#pragma once

#include "typing/context.h"

namespace compat::typing {

// `type`, written inside `owner`, as seen on a value of type `prefix`: `this` becomes the prefix
// and class parameters become its arguments, and likewise for each class that encloses `owner`.
// A wildcard argument is captured as `prefix.A`. What the prefix does not determine stays as it is.
Type AsSeenFrom(Context& context, Type type, FullName owner, Type prefix);

// The type of a member as seen from inside `cls`.
Type TypeIn(Context& context, const ClassDef& cls, OwnedMember member);

}  // namespace compat::typing
