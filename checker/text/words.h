#pragma once

#include <string_view>
#include <vector>

#include "report/wording.h"
#include "rules/rule.h"

// Small pieces of syntax that the command line and the users' files share.

namespace compat {

// The parts between separators, trimmed, without the empty ones.
std::vector<std::string_view> SplitList(std::string_view text, char separator);

// `binary,source`. Refuses an empty list.
Levels ParseLevels(std::string_view text);

// Refuses an unknown id.
const Rule& ParseRule(std::string_view id);
std::vector<std::string_view> RuleIds();

}  // namespace compat
