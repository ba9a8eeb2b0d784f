#pragma once

#include "diff/declarations/member_pair.h"
#include "rules/signatures/signature_change.h"

namespace compat {

// Requires two terms.
SignatureChange CompareSignatures(const MemberPair& pair);

}  // namespace compat
