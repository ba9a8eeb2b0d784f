#pragma once

#include <string_view>

#include "checker/exemptions/exemption.h"

namespace compat {

// Refuses a kind that the tool of `naming` does not have.
void CheckProblemKind(Naming naming, std::string_view kind);

}  // namespace compat
