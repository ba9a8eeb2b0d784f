#pragma once

#include <vector>

#include "apimodel/declaration.h"
#include "apimodel/name.h"
#include "tasty/trees/tree.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {

// What the compiler says through annotations, and the model holds in fields of their own.
struct EncodedFacts {
  Name target_name;
  Name source_file;
  std::vector<Tree> children;  // The type argument of each Child annotation, last declared first.
};

// Fills in the access, the annotations, the origin, and the modifiers that are written out.
EncodedFacts ReadModifiers(TypeReader& types, const Definition& definition,
                           Declaration& declaration);

}  // namespace compat::tasty
