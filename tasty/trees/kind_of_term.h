#pragma once

#include <functional>
#include <optional>

#include "apimodel/name.h"

namespace compat::tasty {

// TASTy records a path that source spells out, such as `lib.syntax.Ops`, without saying whether
// `syntax` is a package or an object. This answers for those that the caller knows; the others are
// told by naming convention.
using KindOfTerm = std::function<std::optional<FullName::Kind>(FullName package, Name name)>;

}  // namespace compat::tasty
