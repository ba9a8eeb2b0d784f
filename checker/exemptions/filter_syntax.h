#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "checker/exemptions/exemption.h"
#include "checker/exemptions/scala_tokens.h"
#include "checker/text/user_file.h"

// The filters of MiMa and TASTy-MiMa as exemptions, for every version and both directions. The
// comment beside or above a filter becomes its reason. Neither function opens a file.

namespace compat {

// One of MiMa's `.excludes` files. Refuses a line that is no filter.
std::vector<Exemption> ParseExcludes(const UserFile& file);

// A call in a build definition that makes a filter.
struct WrittenFilter {
  Naming naming;
  size_t first_token;
  size_t end_token;                // After the last that could be read.
  std::optional<Exemption> entry;  // Nothing if its arguments are not literals.
};

// Refuses an unknown kind of problem.
std::vector<WrittenFilter> FindFilters(const ScalaTokens& scanned, const UserFile& file);

}  // namespace compat
