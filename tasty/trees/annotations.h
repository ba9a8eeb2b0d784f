#pragma once

#include <vector>

#include "apimodel/name.h"
#include "apimodel/type.h"
#include "tasty/trees/tree.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {

// The two parts of an ANNOTATION.
struct AnnotationTree {
  Type annotation_class;
  Tree call;
};
AnnotationTree SplitAnnotation(TypeReader& types, Tree annotation);

// As Annotation::arguments holds them. Those that were left to their defaults are not listed.
std::vector<Name> ReadArguments(TypeReader& types, const AnnotationTree& annotation);

// The text of the string in `@targetName("x")` or `@targetName(name = "x")`, if there is one.
Name ReadFirstString(TypeReader& types, const AnnotationTree& annotation);

// The `x` of a parameter's `@deprecatedName("x")`, if it has one.
Name ReadDeprecatedName(TypeReader& types, const Definition& param);

}  // namespace compat::tasty
