#pragma once

#include <cstdint>
#include <vector>

#include "diff/declarations/class_pair.h"
#include "diff/subject.h"

namespace compat {

// The default of `def f[A](x: A = 0)` has a type of its own, from which calls infer A.
struct RetypedDefault {
  Subject method;
  uint32_t parameter;
  Name name;
  Type was;
  Type is;
  bool still_links;
};

// The defaults that this class computes, and that no longer suit what calls inferred from them
// though their method reads the same.
std::vector<RetypedDefault> FindRetypedDefaults(const ClassPair& site);

}  // namespace compat
