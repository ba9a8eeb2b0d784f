#pragma once

#include <string>
#include <vector>

namespace compat {

// What the library's maintainer has taken out of the API.
struct Exclusions {
  std::vector<std::string> annotations;            // Dotted class names.
  std::vector<std::string> packages;               // With their subpackages.
  std::vector<std::string> no_extend_annotations;  // What has one may be used, but not extended.
  bool private_code = false;  // Scala's `private` and `private[p]` code, even where it leaks.
};

}  // namespace compat
