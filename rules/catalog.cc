#include "rules/catalog.h"

#include <algorithm>
#include <array>
#include <vector>

namespace compat {

std::span<const Rule* const> Catalog() {
  static constexpr std::array kRules = {
#define RULE(name) &(name),
#include "rules/catalog.def"
#undef RULE
  };
  return kRules;
}

std::span<const Rule* const> SignatureRules() {
  static constexpr std::array kRules = {
      &kMissingMember,        &kParameterListsChanged, &kMethodTypeParametersChanged,
      &kParameterTypeChanged, &kResultTypeChanged,     &kDefaultRemoved,
      &kParameterRenamed};
  return kRules;
}

std::span<const Rule* const> AllRules() {
  static const std::vector<const Rule*> rules = [] {
    std::vector<const Rule*> all(Catalog().begin(), Catalog().end());
    std::ranges::sort(all, {}, &Rule::id);
    return all;
  }();
  return rules;
}

const Rule* FindRule(std::string_view id) {
  const auto found = std::ranges::find(Catalog(), id, &Rule::id);
  return found != Catalog().end() ? *found : nullptr;
}

}  // namespace compat
