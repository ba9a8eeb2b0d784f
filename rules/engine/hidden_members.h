#pragma once

#include <vector>

#include "diff/declarations/class_pair.h"
#include "rules/break.h"

namespace compat {

// Asks the rules about members that clients depend on, though they cannot select them on this
// class: hidden types and vals that public signatures name, and the statics that public Java
// classes inherit from it.
void CheckHiddenMembers(const ClassPair& site, std::vector<Break>& breaks);

}  // namespace compat
