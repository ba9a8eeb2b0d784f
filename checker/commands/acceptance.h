#pragma once

#include <string>
#include <vector>

#include "checker/exemptions/exemption.h"
#include "checker/gate/compared_pair.h"
#include "checker/options/options.h"
#include "report/report.h"

namespace compat {

// The entry that accepts this finding, and as little else as an entry can.
Exemption NarrowestExemption(const ReportedFinding& reported, const Options& options);

// --write-exemptions: adds an entry to the file at `path` for each finding that would fail the
// gate, and makes `exemptions` what the next run will read.
void AcceptFindings(const std::vector<ComparedPair>& pairs, const std::string& path,
                    const Options& options, std::vector<Exemption>& exemptions);

}  // namespace compat
