#pragma once

#include <cstddef>

namespace compat {

// How deep a type or a tree may nest in an input file.
inline constexpr int kMaxNesting = 4000;

// The stack of every thread that reads or walks a type: enough for kMaxNesting levels.
inline constexpr size_t kThreadStackBytes = size_t{256} << 20;

}  // namespace compat
