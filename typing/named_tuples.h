#pragma once

#include "apimodel/type.h"
#include "typing/context.h"

namespace compat::typing {

// What `NamedTuple.From[C]` stands for, which the compiler works out itself: the fields of a case
// class, or a named tuple as it is. No type for any other application, or any other `C`.
Type FieldsAsNamedTuple(Context& context, const Applied& application);

}  // namespace compat::typing
