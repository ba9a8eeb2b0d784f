#pragma once

#include "diff/declarations/member_pair.h"
#include "diff/declarations/signature_pair.h"

namespace compat {

// Requires two terms.
SignatureChange CompareSignatures(const MemberPair& pair);

}  // namespace compat
