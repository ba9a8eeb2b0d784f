#pragma once

#include "apimodel/name.h"
#include "apimodel/type.h"
#include "tasty/trees/tree.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {

struct Selection {
  Type owner;
  Name name;
};

// The member that a term selects; with no owner if it selects none.
//
// TASTy names the declaring class only of a method with parameters, and holds no types of terms.
// So otherwise the owner stands for the qualifier: `a.make(1)` gives the path `a.make`.
Selection ReadSelection(TypeReader& types, Tree term);

}  // namespace compat::tasty
