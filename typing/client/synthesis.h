#pragma once

#include <optional>

#include "absl/functional/function_ref.h"
#include "apimodel/type.h"
#include "typing/type_system.h"

namespace compat {

// Whether the compiler makes this evidence itself, as it does a ClassTag, a ValueOf or a Mirror.
// None if a search has to decide. Requires an expanded type.
std::optional<bool> CompilerMakes(TypeSystem& types, Type wanted,
                                  absl::FunctionRef<bool(Type)> is_supplied);

}  // namespace compat
