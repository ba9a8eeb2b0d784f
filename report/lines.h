#pragma once

#include <string_view>
#include <vector>

namespace compat {

// The lines of an indented block of text, without blank ones at either end, without the indent that
// they share, and without trailing white space.
std::vector<std::string_view> BlockLines(std::string_view text);

}  // namespace compat
