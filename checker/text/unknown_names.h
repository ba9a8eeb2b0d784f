#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "support/errors.h"
#include "support/text.h"

namespace compat {

// How much of a user's text a message repeats.
inline constexpr size_t kLongestQuoted = 200;

// `'text'`, cut short if it is long.
std::string InQuotes(std::string_view text);

// The fewest edits away from `name`; the first among equals. Requires a candidate.
std::string_view NearestName(std::string_view name,
                             const std::vector<std::string_view>& candidates);

// `unknown key 'symbl'; did you mean 'symbol'?`, and all the valid names if they are few.
std::string UnknownName(std::string_view what, std::string_view name,
                        const std::vector<std::string_view>& valid);

}  // namespace compat
