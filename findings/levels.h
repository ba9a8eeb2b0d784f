#pragma once

#include <utility>

#include "absl/container/flat_hash_set.h"
#include "apimodel/name.h"
#include "apimodel/universe.h"
#include "diff/sides.h"
#include "findings/causes.h"
#include "rules/rule.h"

namespace compat {

// Adds up the levels that a cause breaks. Some changes that only the class files showed break
// typed trees as well. Any thread may ask.
class LevelSum {
 public:
  explicit LevelSum(const Universe& before);

  Levels Of(const Cause& cause, const Sides& sides) const;

 private:
  bool IsInClientTrees(const Change& change) const;

  // A transparent method is inlined before its caller is pickled, so what it uses is named there.
  absl::flat_hash_set<std::pair<FullName, Name>> used_transparently_;
};

}  // namespace compat
