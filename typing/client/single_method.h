#pragma once

#include "apimodel/declaration.h"
#include "typing/type_system.h"

namespace compat {

// Whether a function literal converts to the class.
bool IsSingleMethodType(const ClassDef& cls, TypeSystem& types);

}  // namespace compat
