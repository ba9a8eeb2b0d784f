#pragma once

#include <string>
#include <vector>

#include "apimodel/name.h"

namespace compat {

// What the library's maintainer has taken out of the API.
struct Exclusions {
  std::vector<std::string> annotations;            // Dotted class names.
  std::vector<std::string> packages;               // With their subpackages.
  std::vector<std::string> no_extend_annotations;  // What has one may be used, but not extended.
  bool private_code = false;  // Scala's `private` and `private[p]` code, even where it leaks.
  // Packages called `internal` or `impl` count only as far as the rest of the API leads into them.
  bool internals_are_unnamed = false;
};

bool IsInternalPackage(FullName package);

}  // namespace compat
