#pragma once

#include "diff/bytecode/inherited_method.h"

namespace compat {

// Whether a client's compiled subclass can run into the super accessor that it lacks. It cannot if
// only overrides call the accessor, and it forwards those methods to older code. True if the code
// of the new release is not at hand.
bool SubclassReachesAccessor(const InheritedMethod& accessor);

}  // namespace compat
