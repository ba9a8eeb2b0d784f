#pragma once

#include <span>
#include <vector>

#include "diff/sides.h"
#include "rules/break.h"

namespace compat {

struct DeclarationChanges {
  std::vector<Change> changes;
  std::vector<Subject> additions;
  size_t class_count = 0;
};

// Pairs every declaration that clients can reach with its counterpart, and asks each rule.
// `workers` has an entry for each thread of ParallelFor.
DeclarationChanges CheckDeclarations(std::span<const Sides> workers);

}  // namespace compat
