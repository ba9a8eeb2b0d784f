#pragma once

#include <string>
#include <vector>

#include "checker/inputs/releases.h"
#include "surface/exclusions.h"

namespace compat {

// Signs that the wrong files were given, which would make the verdict worthless: the same file on
// both sides, sides that look swapped, two different artifacts, a new side with nothing in it.
std::vector<std::string> SuspectedMixUps(const std::vector<LoadedModule>& modules);

// For a release in which no class was counted as API. It passes only if some of its classes have no
// declarations to count, and were compared as bytecode.
void RefuseIfNothingCompared(const ReleaseInput& release, const Exclusions& exclusions);

}  // namespace compat
