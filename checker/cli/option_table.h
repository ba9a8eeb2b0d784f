#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checker/cli/commands.h"
#include "checker/options/options.h"
#include "support/enum_set.h"

// Every option, once. The command line, the keys of compat-check.yml, the help, the man page and
// the shell completions are all made from this table.

namespace compat {

struct Setting;

enum class OptionTrait : uint8_t {
  kRepeatable,     // In the file: a list.
  kLasting,        // Also a key of the configuration file.
  kPerModule,      // Also a key of an entry of `modules:`.
  kOperand,        // Has no flag: on the command line it is known by its position.
  kOptionalValue,  // The value may be left out.
  kPath,           // The shell completes file names.
  kMap,            // In the file: a map. A flag is KEY=VALUE, and leaves the other keys alone.
};

struct OptionSpec {
  std::string_view name;        // Without dashes.
  std::string_view short_flag;  // `-o`
  std::string_view value;       // `FILE`; empty for a switch.
  std::string_view help;
  Commands commands = {Command::kCheck};
  EnumSet<OptionTrait> traits;
  std::vector<std::string_view> (*choices)() = nullptr;
  // Refuses a bad value.
  void (*apply)(const Setting& setting, Options& options) = nullptr;
  // A shorthand has this instead.
  struct Expansion {
    std::string_view option;
    std::string_view value;
  } stands_for;

  bool Is(OptionTrait trait) const { return traits.Has(trait); }
  bool IsSwitch() const { return value.empty(); }
};

struct OptionGroup {
  std::string_view title;
  std::span<const OptionSpec> options;
};

// One value for one option.
struct Setting {
  const OptionSpec* option;
  std::string value;
  std::string directory;  // What a relative path starts from; empty for the working directory.
};

std::span<const OptionGroup> OptionGroups();

}  // namespace compat
