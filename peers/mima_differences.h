#pragma once

#include <string_view>
#include <vector>

#include "peers/symbol_search.h"
#include "surface/reach.h"
#include "typing/type_system.h"

namespace compat {

// The ways in which MiMa would judge a change to this declaration otherwise than we do, a
// sentence each. docs/from-mima.md lists the same reasons.
std::vector<std::string_view> DifferencesFromMima(const FoundSymbol& symbol, const Reach& reach,
                                                  TypeSystem& types);

}  // namespace compat
