#pragma once

#include <span>
#include <vector>

#include "diff/sides.h"
#include "findings/outline.h"

namespace compat {

// Where types that are written in `scope` name something else than before, as they are spelled.
// Lists and types that changed their shape have none.
std::vector<TypeSwap> FindSwaps(std::span<const Type> olds, std::span<const Type> news,
                                FullName scope, bool is_java, const Sides& sides);

}  // namespace compat
