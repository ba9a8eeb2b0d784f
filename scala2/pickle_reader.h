#pragma once

#include <string_view>

#include "absl/status/statusor.h"
#include "apimodel/declaration.h"

namespace compat::scala2 {

// `signature` is the text of a class file's ScalaSignature annotation, still packed. The unit has
// no source file: only the class file knows it.
absl::StatusOr<Unit> ReadUnit(std::string_view signature);

}  // namespace compat::scala2
