#pragma once

#include <string_view>
#include <vector>

#include "rules/change.h"

namespace compat {

// The names under which TASTy-MiMa reports a problem of this kind with the subject, its setter and
// its default getters. None for an empty kind.
std::vector<Alias> TastyMimaAliases(std::string_view kind, const ClassDef& site,
                                    const Subject& subject);

}  // namespace compat
