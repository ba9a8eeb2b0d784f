#pragma once

#include <string>
#include <vector>

#include "checker/cli/commands.h"
#include "checker/cli/option_table.h"

namespace compat {

struct CommandLine {
  Command command = Command::kCheck;
  std::vector<std::string> operands;  // OLD and NEW are among the settings instead.
  std::vector<Setting> settings;      // All valid, and all for this command.
};

// `arguments` are those after the program's name. Refuses wrong usage.
CommandLine ParseCommandLine(std::vector<std::string> arguments);

}  // namespace compat
