#pragma once

#include <string>

// Scripts that teach a shell the commands, the options and their values.

namespace compat {

std::string BashCompletion();
std::string ZshCompletion();
std::string FishCompletion();

}  // namespace compat
