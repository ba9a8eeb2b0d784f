#pragma once

#include <string>
#include <string_view>

// The JVM and the Scala compilers count and escape names in UTF-16 units.

namespace compat {

// A byte that belongs to no sequence becomes '?'.
std::u16string ToUtf16(std::string_view utf8);

// A surrogate with no partner is written like any other unit.
std::string ToUtf8(std::u16string_view utf16);

}  // namespace compat
