#pragma once

#include <vector>

#include "typing/context.h"

namespace compat::typing {

// The terms of this name that `cls` declares or inherits, without those that are overridden.
std::vector<OwnedMember> Terms(Context& context, const ClassDef& cls, Name name);

// Whether two term types have matching parameters, so that one would override the other.
bool ParametersMatch(Context& context, Type a, Type b);

}  // namespace compat::typing
