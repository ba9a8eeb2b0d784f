#include "checker/text/words.h"

#include <algorithm>

#include "checker/text/unknown_names.h"
#include "support/text_pieces.h"

namespace compat {

std::vector<std::string_view> SplitList(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (const std::string_view part : Split(text, separator)) {
    if (!Trim(part).empty()) parts.push_back(Trim(part));
  }
  return parts;
}

Levels ParseLevels(std::string_view text) {
  Levels levels;
  for (const std::string_view name : SplitList(text, ',')) {
    const auto* level = std::ranges::find(kLevelsInOrder, name, LevelName);
    if (level == kLevelsInOrder.end()) Refuse(UnknownName("level", name, LevelNames(kEveryLevel)));
    levels.Add(*level);
  }
  if (levels.empty())
    Refuse("no level is named (one of: ", Join(LevelNames(kEveryLevel), ", "), ')');
  return levels;
}

const Rule& ParseRule(std::string_view id) {
  const Rule* rule = FindRule(id);
  if (rule == nullptr) Refuse(UnknownName("rule", id, RuleIds()));
  return *rule;
}

std::vector<std::string_view> RuleIds() {
  std::vector<std::string_view> ids;
  for (const Rule* rule : AllRules()) ids.push_back(rule->id);
  return ids;
}

}  // namespace compat
