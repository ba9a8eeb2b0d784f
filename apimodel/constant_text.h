#pragma once

#include <cstddef>
#include <string>

#include "apimodel/type.h"

namespace compat {

// Shared parts can spell an annotation's argument of any length; what follows this much is left
// out.
inline constexpr size_t kMaxArgumentBytes = 4096;

// A constant as Annotation::arguments holds it: `1`, `true`, `some text`.
std::string PlainText(const Constant& constant);

}  // namespace compat
