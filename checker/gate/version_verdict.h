#pragma once

#include "checker/gate/compared_pair.h"
#include "checker/versions/version_scheme.h"
#include "report/report.h"

namespace compat {

// Major for a break of binaries or TASTy; minor for a break of source alone, an addition or a
// forward break; else patch.
Bump RequiredBump(const ComparedPair& pair);

// Whether the step between the pair's versions allows `needed`. Refuses a version that is unknown.
VersionVerdict JudgeVersions(const ComparedPair& pair, VersionScheme scheme, Bump needed);

}  // namespace compat
