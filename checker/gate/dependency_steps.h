#pragma once

#include <span>
#include <vector>

#include "classpath/release_input.h"
#include "usage/dependencies/dependency_step.h"

namespace compat {

// The dependencies of `from` that `to` has in another version, or not at all, without the standard
// library. Opens only those that differ, and refuses one of them that is damaged.
std::vector<usage::DependencyStep> DependencySteps(const ReleaseInput& from,
                                                   const ReleaseInput& to);

// Call once the steps have been looked into: a class that could not be read was not compared.
void RefuseDamagedSteps(const ReleaseInput& from, const ReleaseInput& to,
                        std::span<const usage::DependencyStep> steps);

}  // namespace compat
