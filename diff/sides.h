#pragma once

#include "apimodel/universe.h"
#include "surface/reach.h"
#include "typing/type_system.h"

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
