#pragma once

#include <cstdint>

#include "tasty/trees/name_table.h"
#include "tasty/trees/tree.h"

namespace compat::tasty {

// A hash of a method's body that is the same in every run, so snapshots can hold it.
//
// It ignores what can change while the code means the same: addresses, sharing, the names of
// parameters and locals, how a name was qualified, signatures, and the types that the compiler
// inferred.
uint64_t Fingerprint(TreeSection& trees, NameTable& names, const Definition& method);

}  // namespace compat::tasty
