#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/universe.h"
#include "surface/exclusions.h"

namespace compat {

// Why one declaration is API, or is not.
struct Explanation {
  std::string declaration;
  bool is_api = false;
  std::vector<std::string> reasons;
};

// `symbol` is spelled as in Scala source, or as MiMa prints it. Empty if it names nothing.
std::vector<Explanation> ExplainSymbol(const Universe& universe, const Exclusions& exclusions,
                                       std::string_view symbol);

std::string RenderWhy(std::span<const Explanation> explanations);

}  // namespace compat
