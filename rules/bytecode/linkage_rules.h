#pragma once

#include "rules/rule.h"

namespace compat {

#define RULE(name) extern const Rule name;
#include "rules/bytecode/linkage_rules.def"
#undef RULE

}  // namespace compat
