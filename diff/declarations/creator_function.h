#pragma once

#include "diff/declarations/member_pair.h"

namespace compat {

// Whether Scala 3 clients pass this constructor as the function `C.apply`, in both versions.
bool IsCreatorFunction(const MemberPair& constructor);

}  // namespace compat
