#pragma once

#include "rules/pairs/member_pair.h"
#include "rules/uses/signature_change.h"

namespace compat {

// Requires two terms.
SignatureChange CompareSignatures(const MemberPair& pair);

}  // namespace compat
