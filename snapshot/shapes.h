#pragma once

#include <string_view>

#include "apimodel/declaration.h"
#include "apimodel/type.h"
#include "support/byte_cursor.h"

// What the other readers guarantee by construction, and the layers above rely on. A snapshot can
// spell anything, so it is checked. All of these throw CannotCheck.

namespace compat::snapshot {

inline void Require(bool holds, std::string_view otherwise) {
  if (!holds) Refuse("the snapshot is malformed: ", otherwise);
}

// Looks at one node: its parts have been checked before it.
void CheckShape(Type type);
void CheckShape(const ClassDef& cls);

}  // namespace compat::snapshot
