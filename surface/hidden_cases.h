#pragma once

#include "absl/functional/function_ref.h"
#include "apimodel/declaration.h"
#include "surface/reach.h"
#include "typing/type_system.h"

// A sealed type that shows none of its cases, such as an effect type, still has a Mirror that lists
// them. But they are its implementation, and nobody derives a type class from those.

namespace compat {

bool HidesEveryCase(TypeSystem& types, const ClassDef& sum,
                    absl::FunctionRef<bool(const ClassDef&)> can_be_named);

// Whether the class is such a type, or is reached only through the Mirror of one.
bool IsDerivedByNobody(const Reach& reach, TypeSystem& types, const ClassDef& cls);

}  // namespace compat
