#pragma once

#include "apimodel/type.h"
#include "typing/type_system.h"

namespace compat {

// Whether an overload of type `other` would take the first argument list of one of type `method`.
// Of the overloads that suit a call, the compiler picks one that is as specific as all the rest.
bool IsAsSpecific(TypeSystem& types, Type method, Type other);

}  // namespace compat
