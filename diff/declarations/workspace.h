#pragma once

#include "absl/container/flat_hash_set.h"
#include "diff/declarations/ancestors.h"
#include "diff/declarations/extension_index.h"
#include "diff/declarations/redefined_types.h"
#include "diff/declarations/renames.h"
#include "diff/sides.h"

namespace compat {

// What is known of the two versions as wholes, and shared by all threads.
struct LibraryChanges {
  LibraryChanges(const Sides& sides, AssumedUnchanged& assumed)
      : redefined_names(RedefinedTypeNames(sides.before.universe, sides.after.universe)),
        renames(FindRenamedHiddenClasses(sides)),
        old_extensions(sides.before.universe),
        assumed(assumed) {}

  absl::flat_hash_set<Name> redefined_names;
  Renames renames;
  ExtensionIndex old_extensions;
  AssumedUnchanged& assumed;
};

// What one thread needs to pair the old declarations with the new.
struct Workspace {
  Workspace(const Sides& sides, const LibraryChanges& library) : sides(sides), library(library) {}

  const Sides& sides;
  const LibraryChanges& library;
  RedefinedTypes redefined{sides, library.redefined_names, library.assumed};
  Ancestors ancestors{sides, redefined, library.assumed};
};

}  // namespace compat
