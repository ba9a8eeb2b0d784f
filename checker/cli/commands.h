#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "support/enum_set.h"

namespace compat {

enum class Command : uint8_t {
  kCheck,
  kChanges,
  kLinks,
  kApi,
  kWhy,
  kSnapshot,
  kRules,
  kExplain,
  kImportFilters,
  kGenerate,
};
using Commands = EnumSet<Command>;

struct CommandSpec {
  Command command;
  std::string_view name;  // Empty for the check, which needs none.
  std::string_view operands;
  size_t fewest_operands;
  size_t most_operands;
  std::string_view summary;  // Empty for a command that only packagers need.

  // Whether users are told of its name.
  constexpr bool IsPublic() const { return !name.empty() && !summary.empty(); }
};

// In the order of the enumeration.
inline constexpr auto kCommands = std::to_array<CommandSpec>({
    {Command::kCheck, "", "OLD NEW", 0, 2, "Report what NEW breaks for the users of OLD"},
    {Command::kChanges, "changes", "OLD NEW", 0, 2, "Write the API section of release notes"},
    {Command::kLinks, "links", "APP", 1, 1, "Report what would fail to link on APP's class path"},
    {Command::kApi, "api", "JAR", 1, 1, "Print the API"},
    {Command::kWhy, "why", "JAR SYMBOL", 2, 2, "Say why a symbol is API, or is not"},
    {Command::kSnapshot, "snapshot", "JAR -o FILE", 1, 1, "Save the API, to stand in for the jar"},
    {Command::kRules, "rules", "", 0, 0, "List the rules"},
    {Command::kExplain, "explain", "RULE", 1, 1, "Show what breaks, and the compatible way"},
    {Command::kImportFilters, "import-filters", "PATH...", 1, SIZE_MAX,
     "Print MiMa's and TASTy-MiMa's filters as exemptions"},
    {Command::kGenerate, "generate", "man|bash|zsh|fish", 1, 1, ""},
});

constexpr const CommandSpec& SpecOf(Command command) {
  return kCommands[static_cast<size_t>(command)];
}

// Those whose operands are OLD and NEW.
inline constexpr Commands kComparing = {Command::kCheck, Command::kChanges};

inline std::vector<std::string_view> PublicCommandNames() {
  std::vector<std::string_view> names;
  for (const CommandSpec& spec : kCommands) {
    if (spec.IsPublic()) names.push_back(spec.name);
  }
  return names;
}

}  // namespace compat
