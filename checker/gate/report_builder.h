#pragma once

#include <vector>

#include "checker/gate/compared_pair.h"
#include "report/report.h"

namespace compat {

// A pair, after its exempted findings were set apart.
struct SiftedPair {
  ComparedPair pair;
  std::vector<ExemptedFinding> exempted;
};

// One report of all that was found, as yet without a verdict. The pairs of one module must be
// adjacent. A finding that several of them share is listed once, with the releases that it breaks.
Report GatherFindings(std::vector<SiftedPair> pairs);

}  // namespace compat
