#include "apimodel/declaration.h"

#include "apimodel/type_builders.h"

namespace compat {

const Annotation* Declaration::FindAnnotation(FullName annotation_class) const {
  for (const Annotation& annotation : annotations) {
    if (SpelledClass(annotation.type) == annotation_class) return &annotation;
  }
  return nullptr;
}

}  // namespace compat
