#include "checker/cli/command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <utility>

#include "checker/cli/settings.h"
#include "checker/text/unknown_names.h"
#include "support/files.h"
#include "support/text.h"

namespace compat {
namespace {

struct MimaFlag {
  std::string_view short_flag;
  std::string_view long_flag;
  std::string_view replacement;
};

constexpr auto kRefusedMimaFlags = std::to_array<MimaFlag>({
    {"-g", "--include-generics",
     "generic signatures are compared by default; --level tasty,source checks them alone"},
    {"-j", "--bytecode-names",
     "--format json gives each finding's names under \"aliases\" (threads are set by --jobs)"},
    {"", "--filters", "use --mima-filters"},
    {"", "--prev", "give OLD as the first argument, or use --baseline"},
    {"", "--curr", "give NEW as the second argument"},
});

std::string Spelled(Command command) {
  return command == Command::kCheck ? "a check" : Concat('`', SpecOf(command).name, '`');
}

// CLI11 has no flag of one dash and several letters, which `-cp` is.
void SpellOutShortFlags(std::vector<std::string>& arguments) {
  const std::vector<const OptionSpec*> options = FlagOptions();
  for (size_t i = 0; i < arguments.size() && arguments[i] != "--"; ++i) {
    const auto found = std::ranges::find_if(options, [&](const OptionSpec* option) {
      return std::ranges::count(FlagsOf(*option), arguments[i]) != 0;
    });
    if (found == options.end()) continue;
    arguments[i] = LongFlag(**found);
    if (!(*found)->IsSwitch() && !(*found)->Is(OptionTrait::kOptionalValue)) ++i;
  }
}

[[noreturn]] void RefuseUnknownFlag(std::string_view flag) {
  flag = flag.substr(0, flag.find('='));
  for (const MimaFlag& mima : kRefusedMimaFlags) {
    if (flag == mima.short_flag || flag == mima.long_flag) {
      Refuse("MiMa's ", flag, " is not an option here: ", mima.replacement);
    }
  }
  std::vector<std::string> flags;
  for (const OptionSpec* option : FlagOptions()) flags.push_back(LongFlag(*option));
  Refuse(UnknownName("option", flag, {flags.begin(), flags.end()}));
}

void Declare(const OptionSpec& spec, CLI::App& app, std::vector<Setting>& settings) {
  CLI::Option* option = spec.IsSwitch()
                            ? app.add_flag(LongFlag(spec))
                            : app.add_option(LongFlag(spec))->type_name(std::string(spec.value));
  option->take_all()->each([&spec, &settings](const std::string& value) {
    settings.push_back({.option = &spec, .value = value});
  });
  if (spec.Is(OptionTrait::kOptionalValue)) option->type_size(0, 1);
}

CommandLine SplitArguments(const std::vector<std::string>& arguments) {
  CommandLine line;
  CLI::App app;
  app.set_help_flag();
  app.allow_extras();
  app.allow_windows_style_options(false);
  for (const OptionSpec* option : FlagOptions()) Declare(*option, app, line.settings);
  try {
    app.parse(std::vector(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::ParseError& fault) {
    Refuse(fault.what());
  }
  bool flags_ended = false;
  for (std::string& word : app.remaining()) {
    if (flags_ended || word == "-" || !word.starts_with('-')) {
      line.operands.push_back(std::move(word));
    } else if (word == "--") {
      flags_ended = true;
    } else {
      RefuseUnknownFlag(word);
    }
  }
  return line;
}

void TakeCommand(CommandLine& line) {
  if (line.operands.empty() || line.operands.front().empty()) return;
  const auto* spec = std::ranges::find(kCommands, line.operands.front(), &CommandSpec::name);
  if (spec == kCommands.end()) return;
  line.command = spec->command;
  line.operands.erase(line.operands.begin());
}

// A first operand that is a bare word, and no file, was probably meant as a command.
void RefuseMistypedCommand(const std::string& word) {
  if (word.empty() || word.find_first_of("./:,") != std::string::npos) return;
  if (PathExists(word)) return;
  Refuse(word, ": no such file or command (the commands: ", Join(PublicCommandNames(), ", "), ')');
}

void CheckSettings(CommandLine& line) {
  for (Setting& setting : line.settings) {
    const std::string flag = LongFlag(*setting.option);
    if (!setting.option->commands.Has(line.command)) {
      Refuse(flag, " is not an option of ", Spelled(line.command));
    }
    if (const auto [option, value] = setting.option->stands_for; !option.empty()) {
      setting = {.option = FindOption(option), .value = std::string(value)};
    }
    Validate(setting, flag);
  }
  for (const Setting& setting : line.settings) {
    const Setting& first = *std::ranges::find(line.settings, setting.option, &Setting::option);
    if (setting.value != first.value && !setting.option->Is(OptionTrait::kRepeatable)) {
      Refuse(LongFlag(*setting.option), " is given twice, as ", InQuotes(first.value), " and ",
             InQuotes(setting.value));
    }
  }
}

void CheckOperandCount(const CommandLine& line) {
  const CommandSpec& spec = SpecOf(line.command);
  const size_t count = line.operands.size();
  if (count >= spec.fewest_operands && count <= spec.most_operands) return;
  Refuse(Spelled(line.command), " takes ", spec.operands.empty() ? "no argument" : spec.operands,
         ", but was given ", count == 0 ? "none" : Join(line.operands, " ", InQuotes),
         "; see compat-check --help");
}

// A lone operand is NEW: the old releases then come from --baseline or the configuration.
void TurnOperandsIntoSettings(CommandLine& line) {
  for (const std::string_view side : {"new", "old"}) {
    if (line.operands.empty()) return;
    line.settings.push_back({.option = FindOption(side), .value = std::move(line.operands.back())});
    line.operands.pop_back();
    Validate(line.settings.back(), line.settings.back().option->value);
  }
}

}  // namespace

CommandLine ParseCommandLine(std::vector<std::string> arguments) {
  SpellOutShortFlags(arguments);
  CommandLine line = SplitArguments(arguments);
  TakeCommand(line);
  CheckSettings(line);
  const Options options = ApplySettings(line.settings, line.command);
  if (options.help || options.version) return line;

  const bool is_check = line.command == Command::kCheck;
  if (is_check && !line.operands.empty()) RefuseMistypedCommand(line.operands.front());
  CheckOperandCount(line);
  if (kComparing.Has(line.command)) TurnOperandsIntoSettings(line);
  return line;
}

}  // namespace compat
