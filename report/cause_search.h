#pragma once

#include <vector>

#include "report/cause_groups.h"

namespace compat {

// Each finding is in one group, and the worst group comes first.
std::vector<CauseGroup> CauseGroupsOf(const FindingRefs& findings);

}  // namespace compat
