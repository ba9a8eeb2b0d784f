#pragma once

#include "absl/container/flat_hash_map.h"
#include "apimodel/name.h"
#include "apimodel/type.h"
#include "diff/sides.h"

namespace compat {

struct NewIdentity {
  FullName name;
  Type reference;  // What an old reference to the class becomes.
};
using Renames = absl::flat_hash_map<FullName, NewIdentity>;

// No client can write the type of a hidden class, so its source does not mind if that is now
// spelled otherwise. These are the hidden classes that gained their first type parameters, and
// those that are gone where a member that handed them out now hands out a class that is new.
// The same goes for a class that moved out of a hidden parent, and is still named as it was.
Renames FindRenamedHiddenClasses(const Sides& sides);

}  // namespace compat
