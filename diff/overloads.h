#pragma once

#include <vector>

#include "apimodel/name.h"
#include "diff/declarations/class_pair.h"
#include "typing/type_system.h"

namespace compat {

struct Counterparts {
  OwnedMember before;  // Empty for an addition.
  OwnedMember after;   // Empty for a removal.
};

// Pairs the old terms of one name with the new, and leaves out those that did not change.
//
// Guarantees: each term is in at most one pair; the order is that of the declarations; the time
// grows linearly with the number of overloads.
std::vector<Counterparts> PairTerms(const ClassPair& site, Name name);

// Whether source code names this term itself. The others are judged with the member they serve.
bool IsWrittenBySource(const Member& term);

}  // namespace compat
