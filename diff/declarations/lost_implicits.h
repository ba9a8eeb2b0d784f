#pragma once

#include "apimodel/type.h"
#include "diff/declarations/class_pair.h"

namespace compat {

// An implicit or an extension method that clients found through the implicit scope of the type
// that `reference` names, and that they no longer find there; or none.
OwnedMember FindImplicitLeftBehind(const ClassPair& site, Type reference);

}  // namespace compat
