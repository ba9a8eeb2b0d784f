#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "diff/release_pair.h"
#include "findings/finding.h"

namespace compat {

struct CompareOptions {
  Levels levels = kEveryLevel;
  bool list_additions = false;
};

struct Comparison {
  // Breaks and hazards, ordered by owner, then by line. A new deprecation is the hazard
  // `newly-deprecated`.
  std::vector<Finding> findings;
  size_t addition_count = 0;
  std::vector<Addition> additions;  // Only if asked for.
  size_t class_count = 0;           // Of the old API.
  // Missing classes of dependencies that differ between the releases; sorted and distinct.
  std::vector<std::string> assumed_unchanged;
};

// The result is the same whatever the number of threads.
Comparison Compare(const ReleasePair& releases, const CompareOptions& options);

}  // namespace compat
