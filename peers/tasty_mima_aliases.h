#pragma once

#include <vector>

#include "diff/sides.h"
#include "peers/problems.h"
#include "rules/break.h"

namespace compat {

// Adds what TASTy-MiMa reports for the same change, and for what the compiler generated for its
// subject.
void AddTastyMimaAliases(const Break& found, const Sides& sides, std::vector<Alias>& aliases);

}  // namespace compat
