#pragma once

#include <cstddef>
#include <vector>

#include "diff/assumptions.h"
#include "diff/release_pair.h"
#include "rules/break.h"

namespace compat {

struct DeclarationChanges {
  std::vector<Break> breaks;
  std::vector<Subject> additions;
  size_t class_count = 0;
};

// Pairs every declaration that clients can reach with its counterpart, and asks each rule.
DeclarationChanges CheckDeclarations(const ReleasePair& releases, AssumedUnchanged& assumed);

}  // namespace compat
