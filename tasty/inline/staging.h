#pragma once

#include <optional>

#include "tasty/trees/name_table.h"
#include "tasty/trees/tree.h"

namespace compat::tasty {

// `'{ body }` or `${ body }`
struct Staged {
  bool is_quote;
  Tree body;
};

// Also knows the calls that stood for them before Scala 3.5.
std::optional<Staged> AsQuoteOrSplice(NameTable& names, Tree tree);

}  // namespace compat::tasty
