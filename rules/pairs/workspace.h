#pragma once

#include "absl/container/flat_hash_set.h"
#include "rules/pairs/drift.h"
#include "rules/pairs/lineage.h"
#include "rules/pairs/subclasses.h"
#include "rules/sides.h"

namespace compat {

// What one thread needs to pair the old declarations with the new.
struct Workspace {
  Workspace(const Sides& sides, const absl::flat_hash_set<Name>& redefined,
            const Subclasses& old_subclasses)
      : sides(sides), old_subclasses(old_subclasses), drift(sides, redefined) {}

  const Sides& sides;
  const Subclasses& old_subclasses;
  Drift drift;
  Lineage lineage{sides, drift};
};

}  // namespace compat
