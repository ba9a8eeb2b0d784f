#include "rules/catalog.h"

#include <algorithm>
#include <vector>

#include "rules/engine/bytecode_check.h"

namespace compat {

std::span<const DeclarationRule* const> DeclarationRules() {
  static const std::vector<const DeclarationRule*> rules = {
#define RULE(name) &(name),
#include "rules/catalog.def"
#undef RULE
  };
  return rules;
}

std::span<const Rule* const> AllRules() {
  static const std::vector<const Rule*> rules = [] {
    std::vector<const Rule*> all(LinkageRules().begin(), LinkageRules().end());
    for (const DeclarationRule* rule : DeclarationRules()) all.push_back(&rule->about);
    std::ranges::sort(all, {}, &Rule::id);
    return all;
  }();
  return rules;
}

const Rule* FindRule(std::string_view id) {
  const auto found = std::ranges::find(AllRules(), id, &Rule::id);
  return found != AllRules().end() ? *found : nullptr;
}

}  // namespace compat
