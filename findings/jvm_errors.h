#pragma once

#include <string_view>
#include <vector>

#include "rules/break.h"

namespace compat {

inline constexpr std::string_view kFailedCast = "ClassCastException";

// What a current JVM throws at a client with this binary break: one of these.
std::vector<std::string_view> JvmErrorsOf(const Break& found);

}  // namespace compat
