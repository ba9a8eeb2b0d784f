#pragma once

#include <string_view>

namespace compat::jvm {

// Whether two class files differ at most in their code and in the UUID of their TASTy, so that
// ReadClassFile and ReadJavaUnit give the same for both. False if either is damaged.
bool ReadAlike(std::string_view a, std::string_view b);

}  // namespace compat::jvm
