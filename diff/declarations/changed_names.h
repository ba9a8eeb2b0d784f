#pragma once

#include <vector>

#include "apimodel/name.h"
#include "diff/declarations/class_pair.h"

namespace compat {

// The names of the members, declared or inherited, that may differ on this class. All the others
// are settled by structural equality, with no classpath.
std::vector<Name> ChangedMemberNames(const ClassPair& site);

// Whether two members are the same, down to their inline bodies.
bool SameDefinition(const Member& before, const Member& after);

}  // namespace compat
