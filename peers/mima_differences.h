#pragma once

#include <string_view>
#include <vector>

#include "typing/type_system.h"
#include "surface/reach.h"
#include "peers/symbol_search.h"

namespace compat {

// The ways in which MiMa would judge a change to this declaration otherwise than we do, a
// sentence each. docs/from-mima.md lists the same reasons.
std::vector<std::string_view> DifferencesFromMima(const FoundSymbol& symbol, const Reach& reach,
                                                  TypeSystem& types);

}  // namespace compat
