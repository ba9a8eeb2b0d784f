#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "checker/exemptions/build_context.h"
#include "checker/exemptions/filter_syntax.h"
#include "checker/exemptions/scala_tokens.h"

namespace compat {

// The limits that one of MiMa's settings puts on a filter.
struct SettingScope {
  Directions directions;  // Empty if no setting in this file is known to use the filter.
  std::string_view version;
  bool is_mixed = false;  // Several settings use it, with other limits.

  friend bool operator==(const SettingScope&, const SettingScope&) = default;
};

// Follows filters from the `val`s and `def`s that list them to the settings that name those.
// The work is linear in the tokens: the scope of a list changes at most twice.
class FilterLists {
 public:
  FilterLists(std::span<const ScalaToken> tokens, std::span<const BuildContext> contexts,
              std::span<const WrittenFilter> filters);

  bool IsList(std::string_view name) const { return scopes_.contains(name); }
  SettingScope ScopeAt(const BuildContext& context) const;

 private:
  struct Mention {
    std::string_view name;
    const BuildContext* context;
  };

  void FindLists(std::span<const Mention> mentions, std::vector<std::string_view> pending);
  void SpreadScopes(std::span<const Mention> mentions);

  absl::flat_hash_map<std::string_view, SettingScope> scopes_;
};

}  // namespace compat
