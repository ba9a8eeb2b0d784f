#pragma once

#include <vector>

#include "apimodel/inline_body.h"
#include "typing/type_system.h"

namespace compat {

// The terms that a use of a member can mean. That is mostly one: there are more if it overrides
// others, or if a missing class hides which overload has the use's signature.
std::vector<OwnedMember> SelectedTerms(TypeSystem& types, const InlineUse& use);

}  // namespace compat
