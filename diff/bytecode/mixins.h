#pragma once

#include <vector>

#include "diff/bytecode/class_file_pair.h"

// A client's class that mixes a trait in calls the code of that trait, and of those above it,
// directly. These find such calls that no longer link.

namespace compat {

// The `$init$` of each trait that has lost it, or is gone.
std::vector<OwnedJvmMember> LostInitializers(const ClassFilePair& site);

// The class repeats each concrete method `m`, as a call to the static `m$` of its trait. These are
// the methods that the site still has, but whose `m$` is lost.
std::vector<OwnedJvmMember> LostForwarderTargets(const ClassFilePair& site);

}  // namespace compat
