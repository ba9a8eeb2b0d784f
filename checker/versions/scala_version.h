#pragma once

#include <optional>
#include <string>
#include <string_view>

// Scala's binary versions: `2.12`, `2.13` and `3`. A bare `2` stands for any Scala 2.

namespace compat {

// Refuses anything else.
std::string ParseScalaBinaryVersion(std::string_view text);

// Nothing, if `actual` is too vague to tell.
std::optional<bool> IsScalaVersion(std::string_view wanted, std::string_view actual);

}  // namespace compat
