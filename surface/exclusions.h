#pragma once

#include <string>
#include <vector>

namespace compat {

// What the library's maintainer has taken out of the API.
struct Exclusions {
  std::vector<std::string> annotations;  // Dotted class names.
  std::vector<std::string> packages;     // With their subpackages.
};

}  // namespace compat
