#pragma once

#include <vector>

#include "diff/sides.h"
#include "rules/break.h"

namespace compat {

// All the changes that one edit of the library brought about.
struct Cause {
  std::vector<Change> own;           // On the declaration that was edited; the first names it.
  std::vector<Change> consequences;  // On others.
};

// One cause, one finding: groups the changes by declaration, and moves each group that follows
// from another into it. Where changes compete to name a cause, the earlier wins.
std::vector<Cause> GroupByCause(std::vector<Change> changes, const Sides& sides);

}  // namespace compat
