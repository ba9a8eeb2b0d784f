#pragma once

#include <string_view>

#include "apimodel/type.h"
#include "typing/type_system.h"

// Erasure lets a changed type link all the same. The casts that the compiler put around it then
// decide: these functions say whether one of them can fail. All types are of one universe.

namespace compat {

inline constexpr std::string_view kMiscastNote =
    "It still links, but compiled clients can fail with ClassCastException.";

// Whether code that was compiled to expect `expected` can meet a ClassCastException when it is
// handed `produced`: in the value itself, or in what it later takes out of it.
bool MayMiscast(TypeSystem& types, Type produced, Type expected);

// The same for the arguments and the result of a call, between the signature that the caller was
// compiled against and the one that the callee was.
bool CallMayMiscast(TypeSystem& types, Type caller, Type callee);

}  // namespace compat
