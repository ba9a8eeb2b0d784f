#pragma once

#include "apimodel/declaration.h"
#include "diff/sides.h"

namespace compat {

// Whether a hidden trait only marks a type, as `Tag` does in `type Id <: Base with Tag`, and is
// erased from wherever it stands. No client's class file then names it.
bool IsErasedTag(const ClassDef& trait, const Release& release);

}  // namespace compat
