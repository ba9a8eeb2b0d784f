#pragma once

#include <string>

#include "apimodel/universe.h"

namespace compat {

struct ListingOptions {
  bool docs = false;
  bool all = false;  // Private and compiler-made declarations too.
  bool hashes = false;
};

// The `api` command: the library's declarations as Scala 3 source, by package.
std::string RenderApi(const Universe& universe, const ListingOptions& options);

}  // namespace compat
