#pragma once

#include <cstdint>
#include <vector>

#include "checker/exemptions/exemption.h"
#include "checker/text/user_file.h"

// The filters of MiMa and TASTy-MiMa as exemptions, for every version and both directions. The
// comment beside or above a filter becomes its reason. Neither function opens a file.

namespace compat {

// One of MiMa's `.excludes` files. Refuses a line that is no filter.
std::vector<Exemption> ParseExcludes(const UserFile& file);

struct BuildFilters {
  std::vector<Exemption> filters;
  std::vector<uint32_t> computed_lines;  // Of the filters whose arguments are not literals.
};

// Picks the filters out of a build definition. Refuses an unknown kind of problem.
BuildFilters ParseBuildFilters(const UserFile& file);

}  // namespace compat
