#pragma once

#include <string>

#include "report/report.h"

namespace compat {

// The `changes` command: the API section of release notes, in Markdown. It lists what was removed,
// changed, deprecated and added in each package, exempted or not, and only what source can name.
// Requires that the report lists its additions.
std::string RenderChanges(const Report& report);

}  // namespace compat
