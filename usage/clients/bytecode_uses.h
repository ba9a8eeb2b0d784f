#pragma once

#include "absl/container/flat_hash_set.h"
#include "apimodel/declaration.h"
#include "typing/type_system.h"
#include "usage/clients/client_classes.h"
#include "usage/clients/hits.h"

namespace compat::usage {

using Members = absl::flat_hash_set<const Member*>;

// Adds what a client's class files call, name, extend and override to the breaks that linking does
// not settle. Gives the subjects of those breaks that it refers to, in whatever way.
Members MatchBytecodeUses(ClientClasses& client, TypeSystem& types, Hits& hits);

}  // namespace compat::usage
