#pragma once

#include "diff/declarations/member_pair.h"
#include "rules/evidence.h"

namespace compat {

// If the parameter lists of two terms differ in this aspect, adds what that breaks.
void AddChangeOfShape(const MemberPair& pair, ShapeChange::Aspect aspect, Evidence& evidence);

}  // namespace compat
