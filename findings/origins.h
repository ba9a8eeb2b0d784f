#pragma once

#include <cstddef>

#include "diff/sides.h"
#include "findings/break_groups.h"

namespace compat {

// The group of breaks from which this one follows, if there is one.
GroupIndex OriginOf(size_t group, const BreakGroups& groups, const Sides& sides);

}  // namespace compat
