#pragma once

#include <vector>

#include "apimodel/inline_body.h"
#include "tasty/inline/staging.h"
#include "tasty/trees/tree.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {

// What a tree names, in order and without repeats. It can be any tree, a whole package too.
// `stage` says where the tree itself runs; its quotes and splices change that.
std::vector<InlineUse> FindUses(TypeReader& types, const Tree& tree, Stage stage = Stage::kClient);

}  // namespace compat::tasty
