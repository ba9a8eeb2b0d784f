#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "checker/exemptions/until.h"
#include "checker/options/options.h"
#include "checker/text/choices.h"
#include "rules/rule.h"
#include "support/text.h"

namespace compat {

// Whose name for a finding an exemption is matched against.
enum class Naming : uint8_t { kSymbol, kMima, kTastyMima };

// As keys of an exemption.
inline constexpr Choices<Naming, 3> kNamingKeys = {{
    {"symbol", Naming::kSymbol},
    {"mima", Naming::kMima},
    {"tasty-mima", Naming::kTastyMima},
}};

// A finding that the maintainer has accepted. A field that is empty matches anything.
struct Exemption {
  Naming naming = Naming::kSymbol;
  std::string pattern;
  std::string kind;  // Of problem, as the tool of `naming` calls it.
  const Rule* rule = nullptr;
  Levels levels;
  std::string signature;
  std::string module;
  std::vector<std::string> scala_versions;  // `2`, `2.13`, `3`
  Directions directions = kBothDirections;
  Until until;
  std::string reason;

  std::string file;
  uint32_t line = 0;
  // It was read from MiMa's own files, where filters for past versions stay for good.
  bool is_filter = false;

  std::string Origin() const { return Concat(file, ':', line); }
};

}  // namespace compat
