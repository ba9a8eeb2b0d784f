#pragma once

#include <vector>

#include "typing/type_system.h"

namespace compat {

// The types that a call of a transparent inline method can have, whatever it declares. Where its
// trees do not show that, anything that its code creates or gets from a member may be the result.
std::vector<Type> TypesHandedOut(TypeSystem& library, OwnedMember method);

}  // namespace compat
