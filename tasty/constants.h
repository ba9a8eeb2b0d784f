#pragma once

#include "apimodel/type.h"
#include "tasty/name_table.h"
#include "tasty/tree.h"

namespace compat::tasty {

// Requires IsConstant(tree.tag).
Constant ReadConstant(Tree tree, NameTable& names);

}  // namespace compat::tasty
