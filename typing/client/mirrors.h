#pragma once

#include "apimodel/declaration.h"
#include "typing/type_system.h"

namespace compat {

// Whether Scala 3 can summon a Mirror for the class, and so derive type classes for it.
bool HasMirror(TypeSystem& types, const ClassDef& cls);

// Whether clients cannot name this child of a sealed class.
bool IsHiddenCase(TypeSystem& types, Type child);

// Whether the ordinals of a sum come from the library's code, and not from the client's.
bool OwnsOrdinals(TypeSystem& types, const ClassDef& sum);

}  // namespace compat
