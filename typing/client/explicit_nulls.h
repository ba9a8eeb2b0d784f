#pragma once

#include "apimodel/type.h"
#include "typing/type_system.h"

namespace compat {

// Whether `sub` conforms to `super` only as long as every reference type includes null, which under
// -Yexplicit-nulls it does not: `String | Null` against `String`.
bool ConformsOnlyByNull(TypeSystem& types, Type sub, Type super);

}  // namespace compat
