#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "checker/exemptions/scala_tokens.h"
#include "checker/options/options.h"
#include "checker/text/user_file.h"

namespace compat {

// Where a token of a build definition stands, as far as that limits a filter.
struct BuildContext {
  // Of the MiMa setting that it is in. Both for `mimaBinaryIssueFilters`; empty outside any.
  Directions directions;
  std::string_view key;         // The `1.2.0` of `"1.2.0" -> Seq(...)`.
  std::string_view definition;  // The innermost `val` or `def`, unless a setting is nearer.
  uint32_t condition_line = 0;  // Of the innermost `if` or `case`.
  bool is_import = false;
  // It is no part of the value: a condition, a type, or what a definition has before its `=`.
  bool is_aside = false;
};

bool IsFilterSetting(std::string_view word);

// One for each token. This goes by brackets, commas and indentation, and takes any text.
std::vector<BuildContext> ContextsOf(std::span<const ScalaToken> tokens, const UserFile& file);

}  // namespace compat
