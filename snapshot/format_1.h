#pragma once

#include "snapshot/snapshot.h"

namespace compat::snapshot {

// Format 1 kept less of inline bodies, and nothing of macro code in other files than its inline
// method's. This marks the bodies as partial, adds the uses that they may have had, and adds a
// notice of what cannot be checked. A library without inline methods or macros stays as it is.
void MakeUpForFormat1(Library& library);

}  // namespace compat::snapshot
