#pragma once

#include "apimodel/declaration.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {

// Gives an InlineBody to each inline method of the unit, and to each member that macros can be
// made of: those that deal in `scala.quoted` types, or hold a quote.
void ReadInlineBodies(TypeReader& types, Unit& unit);

}  // namespace compat::tasty
