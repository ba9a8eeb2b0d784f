#pragma once

#include <optional>
#include <string>

#include "diff/sides.h"
#include "diff/subject.h"
#include "rules/rule.h"

namespace compat {

// The two lines of a finding's diff, each in the language that it was written in. They are as short
// as they can be and still show the change, and read alike only if the declarations do.
struct ChangedLines {
  std::optional<std::string> before;
  std::optional<std::string> after;
  bool differ_in_types = false;  // And not only in modifiers, names or defaults.
};

ChangedLines LinesOf(const Subject& subject, const Rule& rule, const Sides& sides);

}  // namespace compat
