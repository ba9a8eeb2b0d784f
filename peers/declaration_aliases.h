#pragma once

#include <vector>

#include "diff/sides.h"
#include "findings/finding.h"
#include "rules/break.h"

namespace compat {

// MiMa's names for a change to a declaration that leaves every compiled reference linking: a lost
// constant, or a changed type under the same descriptor.
std::vector<Alias> MimaAliasesOfDeclaration(const Subject& subject, const Sides& sides);

}  // namespace compat
