#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checker/cli/commands.h"
#include "checker/cli/option_table.h"
#include "checker/options/options.h"

// Looking options up, and turning their settings into Options.

namespace compat {

std::vector<const OptionSpec*> AllOptions();
// All but the operands.
std::vector<const OptionSpec*> FlagOptions();
const OptionSpec* FindOption(std::string_view name);

std::string LongFlag(const OptionSpec& option);
// `-o` and `--output`
std::vector<std::string> FlagsOf(const OptionSpec& option);

// `settings`, after those of `defaults` whose options they leave alone.
std::vector<Setting> Override(std::span<const Setting> defaults, std::span<const Setting> settings);
// Leaves out the settings that are not for `command`.
Options ApplySettings(std::span<const Setting> settings, Command command);
// Refuses a bad value, in a message that starts with `spelling`.
void Validate(const Setting& setting, std::string_view spelling);

}  // namespace compat
