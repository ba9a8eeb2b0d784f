#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace compat {

// RFC 1321. Only for reproducing the names that compilers derive from it.
std::array<uint8_t, 16> Md5(std::string_view message);

}  // namespace compat
