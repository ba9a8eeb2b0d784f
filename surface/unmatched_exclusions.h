#pragma once

#include <span>

#include "apimodel/universe.h"
#include "surface/exclusions.h"

namespace compat {

// Those of the names that no class or member of any of the libraries has. Each is likely a typo.
Exclusions UnmatchedExclusions(Exclusions exclusions, std::span<const Universe* const> libraries);

}  // namespace compat
