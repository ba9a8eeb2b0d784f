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

// Has a break that counts head the finding, in the place of one that does not.
void LeadWithWhatCounts(Finding& finding, const Options& options);

// For a finding that has its standing: whether it is listed apart from the breaks.
bool IsListedAsUnlikely(const ReportedFinding& reported, const Options& options);

// Takes out the breaks of the rules that are off. False if that leaves nothing.
bool DropRulesThatAreOff(Finding& finding, const Options& options);

// Refuses a pair that was checked at none of the levels of --fail-on, and so could not fail.
void RequireLevelToFailOn(const ComparedPair& pair, const Options& options);

}  // namespace compat
