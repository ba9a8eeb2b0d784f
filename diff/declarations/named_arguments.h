#pragma once

#include <cstddef>

#include "apimodel/type.h"
#include "diff/declarations/member_pair.h"
#include "typing/type_system.h"

// The arguments that a call passes by name, or leaves out.

namespace compat {

// Whether the compiler made the name up, so that no caller writes it.
bool IsMadeUpName(Name name);

// A name that callers could pass `was` by, and that `is`, the new method's parameter `index`, does
// not answer to; or none.
Name LostArgumentName(const MemberPair& pair, const Param& was, const Param& is, size_t index);

// Whether parameter `index` of a method has a default, of its own or from a method it overrides.
bool HasDefault(TypeSystem& types, OwnedMember method, const Param& param, size_t index);

}  // namespace compat
