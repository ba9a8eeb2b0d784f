#pragma once

#include "diff/sides.h"
#include "findings/causes.h"
#include "findings/finding.h"
#include "rules/break.h"

namespace compat {

// Puts a cause into words. This is where positions are first read.
Finding Describe(const Cause& cause, Levels levels, const Sides& sides);
Addition DescribeAddition(const Subject& added, const Universe& after);

}  // namespace compat
