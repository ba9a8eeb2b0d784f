#pragma once

#include <vector>

#include "diff/sides.h"
#include "findings/finding.h"
#include "rules/release_checks.h"

namespace compat {

// What changed outside the declarations: a finding for each package that is no longer exported,
// and one, on the library's top package, for each tool that must now be newer.
std::vector<Finding> CompareOutsideDeclarations(const Sides& sides, Levels levels,
                                                JdkNeeded old_jdk, JdkNeeded new_jdk);

}  // namespace compat
