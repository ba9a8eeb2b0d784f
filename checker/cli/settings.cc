#include "checker/cli/settings.h"

#include <algorithm>
#include <iterator>

#include "checker/text/unknown_names.h"
#include "support/text.h"

namespace compat {

std::vector<const OptionSpec*> AllOptions() {
  std::vector<const OptionSpec*> options;
  for (const OptionGroup& group : OptionGroups()) {
    for (const OptionSpec& option : group.options) options.push_back(&option);
  }
  return options;
}

std::vector<const OptionSpec*> FlagOptions() {
  std::vector<const OptionSpec*> options = AllOptions();
  std::erase_if(options,
                [](const OptionSpec* option) { return option->Is(OptionTrait::kOperand); });
  return options;
}

const OptionSpec* FindOption(std::string_view name) {
  for (const OptionGroup& group : OptionGroups()) {
    const auto option = std::ranges::find(group.options, name, &OptionSpec::name);
    if (option != group.options.end()) return &*option;
  }
  return nullptr;
}

std::string LongFlag(const OptionSpec& option) { return Concat("--", option.name); }

std::vector<std::string> FlagsOf(const OptionSpec& option) {
  if (option.short_flag.empty()) return {LongFlag(option)};
  return {std::string(option.short_flag), LongFlag(option)};
}

std::vector<Setting> Override(std::span<const Setting> defaults,
                              std::span<const Setting> settings) {
  std::vector<Setting> merged;
  std::ranges::copy_if(defaults, std::back_inserter(merged), [&](const Setting& setting) {
    return setting.option->Is(OptionTrait::kMap) ||
           std::ranges::find(settings, setting.option, &Setting::option) == settings.end();
  });
  merged.insert(merged.end(), settings.begin(), settings.end());
  return merged;
}

Options ApplySettings(std::span<const Setting> settings, Command command) {
  Options options;
  for (const Setting& setting : settings) {
    if (setting.option->commands.Has(command)) setting.option->apply(setting, options);
  }
  return options;
}

void Validate(const Setting& setting, std::string_view spelling) {
  try {
    Options scratch;
    setting.option->apply(setting, scratch);
  } catch (const CannotCheck& fault) {
    Refuse(spelling, ": ", fault.what());
  }
}

}  // namespace compat
