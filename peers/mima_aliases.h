#pragma once

#include <vector>

#include "diff/sides.h"
#include "peers/problems.h"
#include "rules/break.h"

namespace compat {

// Adds what MiMa reports for the same change, if anything.
void AddMimaAliases(const Break& found, const Sides& sides, std::vector<Alias>& aliases);

}  // namespace compat
