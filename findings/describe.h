#pragma once

#include "diff/sides.h"
#include "findings/causes.h"
#include "findings/finding.h"

namespace compat {

// Puts a cause into words, but for what SumUp adds. This is where positions are first read.
Finding Describe(Cause cause, const Sides& sides);
Addition DescribeAddition(const Subject& added, const Universe& after);

}  // namespace compat
