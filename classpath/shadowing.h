#pragma once

#include <span>
#include <string>
#include <vector>

#include "classpath/input_modules.h"

namespace compat::classpath {

// Where two modules of one side have a class, only the first is compared. This refuses two builds
// of one module, since the stale one would hide what the other changed or removed, and gives a
// notice for any lesser overlap.
std::vector<std::string> CheckShadowing(std::span<const InputModule> modules);

}  // namespace compat::classpath
