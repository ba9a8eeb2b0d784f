#pragma once

#include <string>
#include <string_view>

namespace compat {

// `text` as valid UTF-8 that does nothing to a terminal: control characters (line breaks too) and
// those that reorder text are spelled `\u001b`, and each byte that is not UTF-8 becomes U+FFFD.
std::string Printable(std::string_view text);

}  // namespace compat
