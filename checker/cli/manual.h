#pragma once

#include <string>
#include <string_view>

namespace compat {

std::string_view ToolVersion();

// What --help prints.
std::string HelpText();

// The same, in roff.
std::string ManPage();

}  // namespace compat
