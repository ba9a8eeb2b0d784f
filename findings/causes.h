#pragma once

#include <vector>

#include "diff/sides.h"
#include "findings/finding.h"

namespace compat {

// All the breaks that one edit of the library brought about. Those on the declaration that was
// edited come first, and the very first names it.
using Cause = std::vector<FoldedBreak>;

// One cause, one finding. This is the only place where one break makes way for another: it groups
// them by declaration, and moves each group that follows from another into it. No break is dropped.
std::vector<Cause> FoldByCause(std::vector<Break> breaks, const Sides& sides);

}  // namespace compat
