#pragma once

#include "diff/declarations/extension_index.h"
#include "diff/declarations/member_pair.h"

// The compiler tries an extension method only where no member takes the call. These find one of
// the library's own whose calls now go to a member that does not suit them; or none.

namespace compat {

OwnedMember FindExtensionHiddenByTerm(const MemberPair& added, const ExtensionIndex& index);

// For an opaque or abstract type that now shows the members of a class.
OwnedMember FindExtensionHiddenByBound(const MemberPair& type, const ExtensionIndex& index);

}  // namespace compat
