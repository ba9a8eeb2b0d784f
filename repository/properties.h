#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace compat::repository {

using PropertyLookup = std::function<std::optional<std::string>(std::string_view name)>;

// Replaces each `${name}`, and those in its value. What is unknown, cyclic or grows beyond any
// sensible length is left unexpanded.
std::string ExpandProperties(std::string text, const PropertyLookup& lookup);

}  // namespace compat::repository
