#pragma once

#include "checker/gate/compared_pair.h"
#include "checker/options/options.h"
#include "checker/versions/version_scheme.h"
#include "report/report.h"

// Which findings count, as --strict, --fail-on, --fail-on-hazards and `rules:` have it.

namespace compat {

struct Weight {
  Standing standing = Standing::kWarning;  // Before the version step is looked at.
  Impact impact = Impact::kNone;           // Of the breaks that count. A hazard has none.
};

Weight Weigh(const ReportedFinding& reported, const Options& options);

// Takes out the breaks of the rules that are off. False if that leaves nothing.
bool DropRulesThatAreOff(ReportedFinding& reported, const Options& options);

// Refuses a pair that was checked at none of the levels of --fail-on, and so could not fail.
void RequireLevelToFailOn(const ComparedPair& pair, const Options& options);

}  // namespace compat
