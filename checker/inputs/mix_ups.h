#pragma once

#include <string>
#include <vector>

#include "checker/inputs/releases.h"

namespace compat {

// Signs that the wrong files were given, which would make the verdict worthless: the same file on
// both sides, sides that look swapped, two different artifacts, a new side with nothing in it.
std::vector<std::string> SuspectedMixUps(const std::vector<LoadedModule>& modules);

}  // namespace compat
