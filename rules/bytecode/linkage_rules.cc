#include "rules/bytecode/linkage_rules.h"

#include <array>

#include "rules/engine/bytecode_check.h"

namespace compat {

std::span<const Rule* const> LinkageRules() {
  static constexpr std::array kRules = {
#define RULE(name) &(name),
#include "rules/bytecode/linkage_rules.def"
#undef RULE
  };
  return kRules;
}

}  // namespace compat
