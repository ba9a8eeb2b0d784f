#pragma once

#include <span>
#include <string>

#include "report/report.h"

namespace compat {

// A compiler records a source's path as its build saw it, or only the file's name. This finds each
// finding's file under the directories `roots`, and spells its path from the top of the repository:
// the nearest directory at or above the root that holds `.git`, or else the working directory if
// the root is inside it, or else the root.
void RelocateSources(Report& report, std::span<const std::string> roots);

}  // namespace compat
