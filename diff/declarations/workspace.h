#pragma once

#include "absl/container/flat_hash_set.h"
#include "diff/declarations/redefined_types.h"
#include "diff/declarations/ancestors.h"
#include "diff/declarations/renames.h"
#include "diff/declarations/subclasses.h"
#include "diff/sides.h"

namespace compat {

// What is known of the two versions as wholes, and shared by all threads.
struct Survey {
  explicit Survey(const Sides& sides)
      : redefined_types(RedefinedTypeNames(sides.before.universe, sides.after.universe)),
        renames(FindRenamedHiddenClasses(sides)) {}

  absl::flat_hash_set<Name> redefined_types;
  Renames renames;
  Subclasses old_subclasses;
};

// What one thread needs to pair the old declarations with the new.
struct Workspace {
  Workspace(const Sides& sides, const Survey& survey)
      : sides(sides), survey(survey), drift(sides, survey.redefined_types) {}

  const Sides& sides;
  const Survey& survey;
  Drift drift;
  Lineage lineage{sides, drift};
};

}  // namespace compat
