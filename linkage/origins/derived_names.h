#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "support/text.h"

// The names that Scala's compilers derive from a declaration's.

namespace compat {

// `p$C$$x`: what a private member `x` of `p/C` is called when another class file needs it.
inline std::string ExpandedName(std::string_view owner, std::string_view name) {
  std::string expanded = Concat(owner, owner.ends_with('$') ? "$" : "$$", name);
  std::ranges::replace(expanded, '/', '$');
  return expanded;
}

// `f` for `f$mcII$sp`; any other name as it is.
inline std::string_view WithoutSpecialization(std::string_view name) {
  return name.ends_with("$sp") ? name.substr(0, name.rfind("$m")) : name;
}

// `m` for `m$extension`, and for the `m$extension1` of Scala 2.12; otherwise nothing.
inline std::string_view ExtendedMethod(std::string_view name) {
  constexpr std::string_view kSuffix = "$extension";
  name = name.substr(0, name.find_last_not_of("0123456789") + 1);
  return name.ends_with(kSuffix) ? name.substr(0, name.size() - kSuffix.size())
                                 : std::string_view();
}

}  // namespace compat
