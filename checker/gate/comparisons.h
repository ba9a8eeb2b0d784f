#pragma once

#include <vector>

#include "checker/gate/compared_pair.h"
#include "checker/inputs/releases.h"
#include "checker/options/options.h"
#include "findings/compare.h"

namespace compat {

Exclusions ExclusionsOf(const Options& options);

// Compares each module with each of its old releases, at the levels that the pair supports.
// Refuses a run in which less can be compared than was asked for.
std::vector<ComparedPair> CompareModules(const std::vector<LoadedModule>& modules,
                                         const Options& options);

}  // namespace compat
