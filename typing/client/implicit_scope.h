#pragma once

#include <vector>

#include "apimodel/declaration.h"
#include "apimodel/type.h"
#include "typing/type_system.h"

// Where the compiler looks for implicits that nobody imported, and what it finds there.

namespace compat {

inline bool IsImplicit(const Declaration& declaration) {
  return declaration.modifiers.HasAny({Modifier::kImplicit, Modifier::kGiven});
}

// The implicit scope of a type: the companions of its parts and of their ancestors, and the objects
// through which those are named.
std::vector<const ClassDef*> HoldersInScopeOf(TypeSystem& types, Type type);
// Those that are the library's own. No dependency leads to one, so a missing class is no doubt.
std::vector<const ClassDef*> OwnHoldersInScopeOf(TypeSystem& types, Type type);

// The type whose implicit scope the compiler searches where a client relies on this implicit or
// extension method of `holder`.
Type SearchedType(TypeSystem& types, const ClassDef& holder, OwnedMember member);

// Whether the compiler finds or makes a value of this type at every call site, with no import and
// no ambiguity.
bool IsSuppliedEverywhere(TypeSystem& types, Type wanted);

}  // namespace compat
