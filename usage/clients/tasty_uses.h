#pragma once

#include "typing/type_system.h"
#include "usage/clients/bytecode_uses.h"
#include "usage/clients/client_classes.h"
#include "usage/clients/hits.h"

namespace compat::usage {

// Adds what a client's TASTy names to the breaks that linking does not settle.
//
// TASTy does not always say on what a member is selected. Such a use counts for every member of
// that name that is among those `in_bytecode`, or that could not be.
void MatchTastyUses(ClientClasses& client, TypeSystem& types, const Members& in_bytecode,
                    Hits& hits);

}  // namespace compat::usage
