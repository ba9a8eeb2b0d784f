#pragma once

#include <algorithm>
#include <string_view>
#include <tuple>
#include <vector>

#include "report/report.h"

namespace compat::usage {

// Class files and TASTy may name the member on one line differently.
inline auto PlaceOf(const ClientUse& use) {
  return std::tuple(std::string_view(use.client), std::string_view(use.location.file),
                    use.location.line, use.location.line == 0 ? std::string_view(use.member) : "");
}

// By client, file and line, with the first use on each line.
inline std::vector<ClientUse> InOrder(std::vector<ClientUse> uses) {
  std::ranges::stable_sort(uses, {}, PlaceOf);
  uses.erase(std::ranges::unique(uses, {}, PlaceOf).begin(), uses.end());
  return uses;
}

}  // namespace compat::usage
