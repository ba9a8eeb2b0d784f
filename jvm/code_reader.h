#pragma once

#include <memory>
#include <string>

#include "apimodel/jvm_code.h"

namespace compat::jvm {

// Unlike ReadClassFile it keeps the bytes, and reads no declarations. `place` starts its errors.
// The methods of one class are for one thread at a time.
std::unique_ptr<JvmCode> ReadCode(std::string bytes, const std::string& place);

}  // namespace compat::jvm
