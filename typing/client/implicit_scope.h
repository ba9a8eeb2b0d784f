#pragma once

#include "apimodel/declaration.h"
#include "apimodel/type.h"
#include "typing/type_system.h"

namespace compat {

inline bool IsImplicit(const Declaration& declaration) {
  return declaration.modifiers.HasAny({Modifier::kImplicit, Modifier::kGiven});
}

// Whether the compiler finds a value of this type at every call site, with no import.
bool IsSuppliedEverywhere(TypeSystem& types, Type wanted);

}  // namespace compat
