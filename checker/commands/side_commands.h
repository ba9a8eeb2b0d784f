#pragma once

#include "checker/cli/command_line.h"
#include "checker/options/options.h"

namespace compat {

// Runs any command but the check: those that give no verdict.
void RunSideCommand(const CommandLine& line, const Options& options);

}  // namespace compat
