#pragma once

#include <compare>

namespace compat {

// The oldest JDK that loads some class files.
struct JdkNeeded {
  unsigned release = 0;  // 17; 0 if unknown.
  bool with_preview = false;
  friend auto operator<=>(JdkNeeded, JdkNeeded) = default;
};

}  // namespace compat
