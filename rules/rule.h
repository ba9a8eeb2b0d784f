#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "support/enum_set.h"

namespace compat {

enum class Level : uint8_t { kBinary, kTasty, kSource };
using Levels = EnumSet<Level>;

inline constexpr std::array kLevelsInOrder = {Level::kBinary, Level::kTasty, Level::kSource};
inline constexpr Levels kEveryLevel = {Level::kBinary, Level::kTasty, Level::kSource};

constexpr std::string_view LevelName(Level level) {
  constexpr std::array<std::string_view, 3> kNames = {"binary", "tasty", "source"};
  return kNames[static_cast<size_t>(level)];
}

enum class Severity : uint8_t { kBreak, kHazard };

// What a rule says about itself. `explain` and the rule reference are made from this.
struct Rule {
  std::string_view id;
  Severity severity = Severity::kBreak;
  Levels levels;  // Those that it can break; a finding has those that it does.
  std::string_view summary;
  std::string_view effect;
  std::string_view remedy;
  // Source in package `lib`, where a line such as `// Shape.java` starts another file. The tests
  // compile it, and have the compiler and the JVM confirm both the break and the remedy.
  struct Example {
    std::string_view before;
    std::string_view after;     // The rule fires.
    std::string_view remedied;  // The same change, made as the remedy says.
    std::string_view client;    // Statements that work on `before`, with `lib.*` imported.
    std::string_view scala = "3.3";
  } example;
};

// Ordered by id.
std::span<const Rule* const> AllRules();
const Rule* FindRule(std::string_view id);

}  // namespace compat
