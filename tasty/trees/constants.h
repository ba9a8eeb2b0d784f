#pragma once

#include "apimodel/type.h"
#include "tasty/trees/name_table.h"
#include "tasty/trees/tree.h"

namespace compat::tasty {

// Requires IsConstant(tree.tag).
Constant ReadConstant(Tree tree, NameTable& names);

}  // namespace compat::tasty
