#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace compat {

// Whether it may stand in Unicode text: not a surrogate, and not out of range.
constexpr bool IsScalarValue(char32_t c) { return c < 0xD800 || (c > 0xDFFF && c <= 0x10FFFF); }

// Takes the first character off `text`, which is not empty. If that is not well-formed UTF-8, it
// takes one byte and gives nothing.
std::optional<char32_t> TakeUtf8(std::string_view& text);

void AppendUtf8(std::string& out, char32_t c);

}  // namespace compat
