#pragma once

#include <vector>

#include "apimodel/inline_body.h"
#include "tasty/inline/outline.h"
#include "tasty/inline/staging.h"
#include "tasty/trees/tree.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {

// What the compiler does when it expands the body of `method`, which runs at `stage`.
// A step comes after the one that it is within.
std::vector<InlineStep> FindSteps(TypeReader& types, Outliner& outliner, const Definition& method,
                                  Stage stage);

}  // namespace compat::tasty
