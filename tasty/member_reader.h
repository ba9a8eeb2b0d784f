#pragma once

#include "apimodel/declaration.h"
#include "tasty/trees/tree.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {

// False for the twins that no Scala 3 code can see: the run-time copy of an inline method, and the
// Scala 2 version of a macro.
bool IsMember(const Definition& definition, const NameTable& names);

// Requires a definition in a TEMPLATE that is not a class. Leaves out the inline body.
Member ReadMember(TypeReader& types, const Definition& definition, const ClassDef& owner);

}  // namespace compat::tasty
