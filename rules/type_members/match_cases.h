#pragma once

#include "diff/declarations/member_pair.h"
#include "rules/evidence.h"

namespace compat {

// Where a match type in a method's signature gives another class for the same argument, compiled
// clients still link, and cast to the old class.
void AddMiscastOfMatchCases(const MemberPair& m, Evidence& evidence);

}  // namespace compat
