#pragma once

#include "apimodel/declaration.h"
#include "diff/sides.h"

namespace compat {

// For a class that is gone from a hidden trait or class: the new class that every subclass which
// clients can name now has under that name. The root if there is none.
FullName FindRelocated(const ClassDef& gone, const Sides& sides);

}  // namespace compat
