#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/inputs/releases.h"
#include "surface/exclusions.h"

namespace compat {

// Signs that the wrong files were given, which would make the verdict worthless: the same file on
// both sides, sides that look swapped, two different artifacts, a new side with nothing in it.
std::vector<std::string> SuspectedMixUps(const std::vector<LoadedModule>& modules);

// For a release in which no class was counted as API. It refuses one that is empty, or that the
// options or a module descriptor have emptied. If its classes are private by their own word, that
// is an answer, and it gives a notice that says so. Those without declarations need none: they
// were compared as bytecode.
std::optional<std::string> ExplainEmptyApi(const ReleaseInput& release,
                                           const Exclusions& exclusions);

}  // namespace compat
