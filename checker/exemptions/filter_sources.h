#pragma once

#include <span>
#include <string>
#include <vector>

#include "checker/exemptions/exemption.h"

// Finds the files that hold the older tools' filters.

namespace compat {

// `path` is a `mima-filters` folder, or one of the files or folders in it. Their names give the
// version and direction; a lone file with any other name applies always.
void ReadMimaFilters(const std::string& path, std::vector<Exemption>& exemptions);

// The `import-filters` command: the same, and build definitions too, as YAML. `reason` is for the
// filters that have no comment.
std::string ImportFilters(std::span<const std::string> paths, const std::string& reason);

}  // namespace compat
