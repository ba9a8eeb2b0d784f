#pragma once

#include "diff/declarations/inline_pair.h"

namespace compat {

// Whether every call that compiled before can find a given of this type: it needed one already, or
// all places have one, or the library makes one out of such.
bool OldCallsHaveGiven(TypeSystem& types, const ExpansionPair& pair, Type wanted);

}  // namespace compat
