#pragma once

#include <span>
#include <string>
#include <vector>

#include "apimodel/client.h"
#include "apimodel/universe.h"
#include "report/report.h"

namespace compat::usage {

struct Exposure {
  // Each is narrowed to the breaks that hit a client, and has its uses.
  std::vector<ReportedFinding> hit;
  std::vector<ReportedFinding> unaffected;
  std::vector<std::string> notices;  // What could not be known.
};

// Sorts the findings from `before` to `after` by whether any client would feel them. A client that
// stops linking for a reason that no finding gives gets a finding of its own. A finding that is
// about no declaration is kept among those that hit.
Exposure ExposureOf(std::span<const Client* const> clients, std::vector<ReportedFinding> findings,
                    const Universe& before, const Universe& after, Levels levels);

}  // namespace compat::usage
