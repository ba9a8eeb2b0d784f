#pragma once

#include <vector>

#include "apimodel/inline_body.h"
#include "apimodel/name.h"
#include "apimodel/type.h"
#include "tasty/trees/tree.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {

// The member that a term selects; with no owner if it selects none.
//
// TASTy names the declaring class only of a method with parameters, and holds no types of terms.
// So otherwise the owner stands for the qualifier: `a.make(1)` gives the path `a.make`, and a
// qualifier that shows nothing of its type gives Any.
InlineUse ReadSelection(TypeReader& types, Tree term);

// `function[A](x)(y)`. Any other term is a function with no arguments.
struct Call {
  struct Argument {
    Tree tree;
    bool is_type;
  };
  Tree function;
  std::vector<Argument> arguments;
};
Call ReadCall(TreeSection& trees, Tree term);

// The package that a path or a class starts from; the root if it has another shape.
FullName PackageOf(Type owner);

}  // namespace compat::tasty
