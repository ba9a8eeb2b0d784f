#pragma once

#include "apimodel/declaration.h"
#include "typing/type_system.h"

namespace compat {

// What source code that named an old class gets in the new version.
struct Successor {
  const ClassDef* cls = nullptr;
  OwnedMember through;  // The alias, val or inherited object that leads to it, if one does.
  // The type that the old name now is, where that is just one instance of the class: for a val, or
  // an alias with arguments of its own.
  Type instance;
};

// The class of the same name; else one that is inherited, aliased or held by a val under that name.
Successor FindSuccessor(const ClassDef& old_class, TypeSystem& new_types);

}  // namespace compat
