#pragma once

#include "apimodel/declaration.h"
#include "diff/sides.h"

// A trait may be open to clients, and yet ask for a class that none of theirs can be.

namespace compat {

// False if it extends a class of the library that clients cannot extend, even by way of a subclass.
// They can then extend it with traits, but with no class.
bool ClientClassesCanMixIn(const ClassDef& old_class, const Sides& sides);

// False also if its self type is such a class, or an object: `new` then compiles for no subclass.
bool ClientsInstantiateSubclasses(const ClassDef& old_class, const Sides& sides);

}  // namespace compat
