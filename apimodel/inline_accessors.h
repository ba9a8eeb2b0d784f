#pragma once

#include <string_view>

#include "apimodel/name.h"

namespace compat {

// The `x` that `inline$x`, `inline$x_=`, `inline$x$i1` or `p$C$$inline$x` reaches. Any other name
// is returned as it is.
inline Name NameBehindInlineAccessor(Name accessor) {
  constexpr std::string_view kMark = "inline$";
  std::string_view name = accessor.text();
  const size_t mark = name.find(kMark);
  if (mark == std::string_view::npos) return accessor;
  name.remove_prefix(mark + kMark.size());
  if (const size_t counter = name.rfind("$i");
      counter != std::string_view::npos &&
      name.find_first_not_of("0123456789", counter + 2) == std::string_view::npos) {
    name = name.substr(0, counter);
  }
  if (name.ends_with("_=")) name.remove_suffix(2);
  return Name(name);
}

}  // namespace compat
