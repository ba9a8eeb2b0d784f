#pragma once

#include "apimodel/declaration.h"
#include "surface/reach.h"

// What modifiers alone allow a client to do.

namespace compat {

using ClassUses = EnumSet<ClassUse>;

// Whether a declaration is accessible inside a class of which clients have these uses.
bool IsAccessible(const Declaration& declaration, ClassUses of_site);

// Whether clients can select a member, or call a constructor, of such a class.
bool IsCallable(const Member& member, ClassUses of_site);

// Whether a subclass outside the library may define a member in its place.
bool IsOverridable(OwnedMember member);

// What a client that can spell the class's type can do with it.
ClassUses UsesOfSpelledClass(const ClassDef& cls);

}  // namespace compat
