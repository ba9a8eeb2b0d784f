#pragma once

#include "diff/sides.h"
#include "diff/subject.h"

namespace compat {

// The new overload that source code is meant to call in place of the subject, if the subject is
// gone, or stays only as a stub for compiled clients: less visible than it was, or deprecated.
OwnedMember FindReplacement(const Subject& subject, const Sides& sides);

}  // namespace compat
