#include "checker/exemptions/filter_lists.h"

#include <cstddef>
#include <utility>

namespace compat {

FilterLists::FilterLists(std::span<const ScalaToken> tokens, std::span<const BuildContext> contexts,
                         std::span<const WrittenFilter> filters) {
  std::vector<Mention> mentions;
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].kind != ScalaToken::Kind::kWord || contexts[i].is_aside) continue;
    mentions.push_back({tokens[i].text, &contexts[i]});
  }
  std::vector<std::string_view> holders;
  for (const WrittenFilter& filter : filters) {
    if (filter.naming == Naming::kMima) holders.push_back(contexts[filter.first_token].definition);
  }
  FindLists(mentions, std::move(holders));
  SpreadScopes(mentions);
}

// A definition is a list if it holds a filter, or names a list.
void FilterLists::FindLists(std::span<const Mention> mentions,
                            std::vector<std::string_view> pending) {
  absl::flat_hash_map<std::string_view, std::vector<std::string_view>> users;
  for (const auto& [name, context] : mentions) users[name].push_back(context->definition);
  while (!pending.empty()) {
    const std::string_view list = pending.back();
    pending.pop_back();
    if (list.empty() || !scopes_.try_emplace(list).second) continue;
    pending.insert(pending.end(), users[list].begin(), users[list].end());
  }
}

void FilterLists::SpreadScopes(std::span<const Mention> mentions) {
  absl::flat_hash_map<std::string_view, std::vector<Mention>> mentions_in;
  std::vector<Mention> pending;
  for (const Mention& mention : mentions) {
    if (!IsList(mention.name)) continue;
    (mention.context->directions.empty() ? mentions_in[mention.context->definition] : pending)
        .push_back(mention);
  }
  while (!pending.empty()) {
    const auto [name, context] = pending.back();
    pending.pop_back();
    const SettingScope offered = ScopeAt(*context);
    SettingScope& scope = scopes_.at(name);
    if (scope.is_mixed || scope == offered) continue;
    if (scope.directions.empty()) {
      scope = offered;
    } else {
      scope.is_mixed = true;
    }
    pending.insert(pending.end(), mentions_in[name].begin(), mentions_in[name].end());
  }
}

SettingScope FilterLists::ScopeAt(const BuildContext& context) const {
  SettingScope scope{.directions = context.directions};
  if (const auto list = scopes_.find(context.definition); list != scopes_.end()) {
    scope = list->second;
  }
  // `mimaBinaryIssueFilters` has no versions, so a key there is the build's own.
  if (!context.key.empty() && scope.directions != kBothDirections) scope.version = context.key;
  return scope;
}

}  // namespace compat
