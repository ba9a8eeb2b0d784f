#pragma once

#include "typing/type_system.h"
#include "apimodel/universe.h"
#include "surface/reach.h"

namespace compat {

// One version of the library, as one thread sees it.
struct Release {
  const Universe& universe;
  const Reach& reach;
  TypeSystem& types;
};

struct Sides {
  Release before;
  Release after;
};

}  // namespace compat
