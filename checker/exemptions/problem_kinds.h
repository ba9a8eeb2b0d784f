#pragma once

#include <string_view>

#include "checker/exemptions/exemption.h"

// The kinds of problem that MiMa and TASTy-MiMa report, which their users' filters name.

namespace compat {

// Refuses a kind that the tool of `naming` does not have.
void CheckProblemKind(Naming naming, std::string_view kind);

// Whether a filter for `filter_kind` takes in a problem of `kind`, as a parent in MiMa's hierarchy
// does.
bool KindCovers(std::string_view filter_kind, std::string_view kind);

}  // namespace compat
