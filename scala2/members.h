#pragma once

#include "apimodel/declaration.h"
#include "scala2/symbols.h"
#include "scala2/type_reader.h"

namespace compat::scala2 {

// The access, modifiers and annotations of a class or a member.
Declaration ReadDeclaration(TypeReader& types, const Symbol& symbol);

// Fills in `owner.members`. Requires its name, its type parameters and whether it is a trait.
void ReadMembers(TypeReader& types, const Symbol& class_symbol, ClassDef& owner);

}  // namespace compat::scala2
