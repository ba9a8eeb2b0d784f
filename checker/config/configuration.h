#pragma once

#include <vector>

#include "checker/cli/command_line.h"
#include "checker/exemptions/exemption.h"
#include "checker/options/options.h"

namespace compat {

struct Configuration {
  Options options;
  std::vector<Exemption> exemptions;
};

// Lays the command line over the configuration file, and reads the exemptions and filters that
// they name. Refuses a check that lacks a side, and output that would overwrite an input.
Configuration Configure(const CommandLine& line);

}  // namespace compat
