#pragma once

#include <string>

#include "apimodel/type.h"
#include "tasty/name_table.h"
#include "tasty/tree.h"

namespace compat::tasty {

// Requires IsConstant(tree.tag).
Constant ReadConstant(Tree tree, NameTable& names);

// Its plain value: `1`, `true`, `some text`.
std::string SpellConstant(const Constant& constant);

}  // namespace compat::tasty
