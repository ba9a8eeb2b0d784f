#pragma once

#include <optional>

#include "absl/container/inlined_vector.h"
#include "tasty/trees/tree.h"

namespace compat::tasty {

// `new C[A](x)(y)`: a parent or an annotation. Either can also be a bare type.
struct ConstructorCall {
  Tree type;
  std::optional<Tree> owner;  // The class that declares the constructor.
  std::optional<TreeCursor> type_arguments;
  absl::InlinedVector<TreeCursor, 2> argument_lists;
};

ConstructorCall ReadConstructorCall(TreeSection& trees, Tree tree);

}  // namespace compat::tasty
