#pragma once

#include <optional>
#include <string>
#include <string_view>

// Scala's binary versions: `2.12`, `2.13` and `3`. A bare `2` stands for any Scala 2.

namespace compat {

// Refuses anything else.
std::string ParseScalaBinaryVersion(std::string_view text);

// `2.13` of `acme_2.13`, `acme_sjs1_2.13`, `acme_2.13.12` or `2.13`; empty if it names none.
std::string ScalaBinaryVersionIn(std::string_view artifact);

// Nothing, if `actual` is too vague to tell.
std::optional<bool> IsScalaVersion(std::string_view wanted, std::string_view actual);

}  // namespace compat
