#pragma once

#include <vector>

#include "diff/assumptions.h"
#include "diff/release_pair.h"
#include "rules/break.h"

namespace compat {

// Links clients' references and subclasses as the JVM would, and asks each rule about what fails.
std::vector<Break> CheckBytecode(const ReleasePair& releases, AssumedUnchanged& assumed);

}  // namespace compat
