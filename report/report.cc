#include "report/report.h"

#include <algorithm>

namespace compat {

bool IsDeprecation(const Rule& rule) { return rule.id == "newly-deprecated"; }

bool IsNewRequirement(const Rule& rule) { return rule.id.ends_with("-version-raised"); }

size_t DeprecationCount(const Report& report) {
  return static_cast<size_t>(std::ranges::count_if(
      report.hazards, [](const auto& hazard) { return IsDeprecation(*hazard.finding.rule); }));
}

}  // namespace compat
