#pragma once

#include <span>
#include <string>

#include "rules/rule.h"

// What the rules say about themselves.

namespace compat {

// The `rules` command: a line for each.
std::string RenderRuleList(std::span<const Rule* const> rules);
// `rules --format json`: every field, the examples too.
std::string RenderRulesJson(std::span<const Rule* const> rules);
// `rules --format markdown`: the page docs/rules.md.
std::string RenderRuleReference(std::span<const Rule* const> rules);

// The `explain` command.
std::string RenderRuleExplanation(const Rule& rule);

}  // namespace compat
