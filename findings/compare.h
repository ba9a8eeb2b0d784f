#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/universe.h"
#include "findings/finding.h"
#include "rules/rule.h"

namespace compat {

// What the library's maintainer has taken out of the API.
struct Exclusions {
  std::vector<std::string> annotations;  // Dotted class names.
  std::vector<std::string> packages;     // With their subpackages.
};

struct CompareOptions {
  Levels levels = kEveryLevel;
  Exclusions exclusions;
  bool list_additions = false;
};

struct Comparison {
  // Breaks and hazards, ordered by owner, then by line. A new deprecation is the hazard
  // `newly-deprecated`.
  std::vector<Finding> findings;
  size_t addition_count = 0;
  std::vector<Addition> additions;  // Only if asked for.
  size_t class_count = 0;           // Of the old API.
};

// The result is the same whatever the number of threads.
Comparison Compare(const Universe& before, const Universe& after, const CompareOptions& options);

// Why each declaration that `symbol` names is API, or is not.
struct Explanation {
  std::string declaration;
  bool is_api = false;
  std::vector<std::string> reasons;
};
// `symbol` is spelled as in Scala source, or as MiMa prints it. Empty if it names nothing.
std::vector<Explanation> ExplainSymbol(const Universe& universe, const Exclusions& exclusions,
                                       std::string_view symbol);

}  // namespace compat
