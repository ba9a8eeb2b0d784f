#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "checker/exemptions/exemption.h"
#include "checker/text/user_file.h"

namespace compat {

struct BuildFilters {
  std::vector<Exemption> filters;
  std::map<uint32_t, std::string> warnings;  // What is not carried over, by line.
};

// Picks the filters out of a build definition, each with the direction and version of the setting
// that it is in, or that names its list. Refuses an unknown kind of problem.
BuildFilters ParseBuildFilters(const UserFile& file);

}  // namespace compat
