#pragma once

#include "apimodel/declaration.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {

// Gives each inline method of the unit its InlineBody.
void ReadInlineBodies(TypeReader& types, Unit& unit);

}  // namespace compat::tasty
