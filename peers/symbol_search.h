#pragma once

#include <string_view>
#include <vector>

#include "apimodel/declaration.h"
#include "typing/type_system.h"

namespace compat {

// A class of the library, or a member that it declares or inherits.
struct FoundSymbol {
  const ClassDef* site = nullptr;
  OwnedMember member;
  bool is_class_initializer = false;  // Of `site`.
  friend bool operator==(const FoundSymbol&, const FoundSymbol&) = default;
};

// All that `symbol` names, spelled as in source (`p.O.C.f`) or as by MiMa (`p.O$C`, `p.O#C.f`).
// A name that the compiler derives, such as `f$default$1`, names what it is derived from.
std::vector<FoundSymbol> SearchSymbol(std::string_view symbol, TypeSystem& types);

}  // namespace compat
