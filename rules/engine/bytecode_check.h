#pragma once

#include <span>
#include <vector>

#include "diff/sides.h"
#include "rules/break.h"
#include "rules/rule.h"

namespace compat {

// What stops linking, judged on the class files and told in terms of Scala declarations.
// `workers` has an entry for each thread of ParallelFor.
std::vector<Change> CheckLinkage(std::span<const Sides> workers);

std::span<const Rule* const> LinkageRules();

}  // namespace compat
