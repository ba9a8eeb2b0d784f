#pragma once

#include <optional>

#include "diff/sides.h"
#include "peers/problems.h"

namespace compat {

// What MiMa says of one old field or method, if anything. It does not link as the JVM does: where
// it looks for the member depends on what the member was.
std::optional<Alias> MimaProblemOf(OwnedJvmMember old, const Sides& sides);

}  // namespace compat
