#pragma once

#include "apimodel/declaration.h"

namespace compat {

inline bool GainedAnnotation(const Declaration& before, const Declaration& after,
                             FullName annotation) {
  return after.FindAnnotation(annotation) != nullptr &&
         before.FindAnnotation(annotation) == nullptr;
}

}  // namespace compat
