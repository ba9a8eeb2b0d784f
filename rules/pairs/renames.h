#pragma once

#include "absl/container/flat_hash_map.h"
#include "apimodel/name.h"
#include "rules/sides.h"

namespace compat {

// From the old name of a class to its new one.
using Renames = absl::flat_hash_map<FullName, FullName>;

// No client can write the name of a hidden class, so its source does not mind a new one. Such a
// class counts as renamed when it is gone, and a member that handed it out now hands out a class
// that is new.
Renames FindRenamedHiddenClasses(const Sides& sides);

}  // namespace compat
