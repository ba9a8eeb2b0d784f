#pragma once

#include <string>
#include <string_view>

namespace compat::scala2 {

// The pickle that the text of a ScalaSignature annotation holds. It may end in a spare byte.
std::string Unpack(std::string_view signature);

}  // namespace compat::scala2
