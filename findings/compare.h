#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/universe.h"
#include "findings/finding.h"
#include "rules/rule.h"
#include "surface/exclusions.h"

namespace compat {

struct CompareOptions {
  Levels levels = kEveryLevel;
  Exclusions exclusions;
  bool list_additions = false;
};

struct Comparison {
  // Breaks and hazards, ordered by owner, then by line. A new deprecation is the hazard
  // `newly-deprecated`.
  std::vector<Finding> findings;
  size_t addition_count = 0;
  std::vector<Addition> additions;  // Only if asked for.
  size_t class_count = 0;           // Of the old API.
};

// The result is the same whatever the number of threads.
Comparison Compare(const Universe& before, const Universe& after, const CompareOptions& options);

}  // namespace compat
