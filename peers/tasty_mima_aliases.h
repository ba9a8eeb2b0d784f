#pragma once

#include <string_view>
#include <vector>

#include "rules/break.h"

namespace compat {

// The names under which TASTy-MiMa reports a problem of this kind with the subject, and with what
// the compiler generated for it. None for an empty kind.
std::vector<Alias> TastyMimaAliases(std::string_view kind, const ClassDef& site,
                                    const Subject& subject);

// Its names for the lost inline accessors of a member.
std::vector<Alias> TastyMimaAccessorAliases(OwnedMember served, const Universe& after);

}  // namespace compat
