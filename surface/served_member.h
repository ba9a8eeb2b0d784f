#pragma once

#include "typing/type_system.h"

namespace compat {

// The method or constructor whose default a default getter computes, or the var of a setter. Any
// other member, and one whose master cannot be found, is returned as it is.
OwnedMember ServedMember(OwnedMember member, TypeSystem& types);

}  // namespace compat
