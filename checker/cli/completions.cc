#include "checker/cli/completions.h"

#include <string_view>
#include <vector>

#include "checker/cli/commands.h"
#include "checker/cli/option_table.h"
#include "checker/cli/settings.h"
#include "checker/text/words.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

std::string ChoiceWords(const OptionSpec& option) { return Join(option.choices(), " "); }

// With `marks` escaped by a backslash, for use between double quotes.
std::string Backslashed(std::string_view text, std::string_view marks) {
  std::string out;
  for (const char c : text) Append(out, marks.find(c) == std::string_view::npos ? "" : "\\", c);
  return out;
}

std::string BashCase(const OptionSpec& option) {
  std::string out = Concat("    ", Join(FlagsOf(option), " | "), ") ");
  if (option.choices != nullptr) return Concat(out, "words='", ChoiceWords(option), "' ;;\n");
  return Concat(out, option.Is(OptionTrait::kPath) ? "" : "compopt +o default; ", "return ;;\n");
}

std::string ZshArgument(const OptionSpec& option, std::string_view flag) {
  std::string out = Concat("  \"", option.Is(OptionTrait::kRepeatable) ? "*" : "", flag, '[',
                           Backslashed(option.help, ":"), ']');
  if (!option.IsSwitch()) {
    Append(out, option.Is(OptionTrait::kOptionalValue) ? "::" : ":", option.value, ':');
    if (option.choices != nullptr) {
      Append(out, '(', ChoiceWords(option), ')');
    } else {
      out += option.Is(OptionTrait::kPath) ? "_files" : " ";
    }
  }
  return out + "\" \\\n";
}

std::string FishOption(const OptionSpec& option) {
  std::string out = Concat("complete -c compat-check -l ", option.name);
  if (!option.short_flag.empty()) Append(out, " -o ", option.short_flag.substr(1));
  if (option.choices != nullptr) {
    Append(out, " -x -a \"", ChoiceWords(option), '"');
  } else if (!option.IsSwitch()) {
    out += option.Is(OptionTrait::kPath) ? " -r -F" : " -x";
  }
  return Concat(out, " -d \"", option.help, "\"\n");
}

}  // namespace

std::string BashCompletion() {
  std::string cases;
  std::string flags;
  for (const OptionSpec* option : FlagOptions()) {
    Append(flags, ' ', Join(FlagsOf(*option), " "));
    if (!option->IsSwitch()) cases += BashCase(*option);
  }
  return Concat(R"(# shellcheck shell=bash
_compat_check() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local word words=""
  COMPREPLY=()
  case $previous in
)",
                cases, "    explain) words='", Join(RuleIds(), " "), R"(' ;;
    *)
      if [[ $current == -* ]]; then
        words=')",
                Trim(flags), R"('
      elif ((COMP_CWORD == 1)); then
        words=')",
                Join(PublicCommandNames(), " "), R"('
        compopt -o filenames
        while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$current")
      fi
      ;;
  esac
  for word in $words; do
    if [[ $word == "$current"* ]]; then COMPREPLY+=("$word"); fi
  done
}
complete -o default -F _compat_check compat-check
)");
}

std::string ZshCompletion() {
  std::string out = Concat(R"(#compdef compat-check

if [[ ${words[CURRENT - 1]} == explain ]]; then
  compadd -- )",
                           Join(RuleIds(), " "), "\n  return\nfi\n\n_arguments \\\n");
  for (const OptionSpec* option : FlagOptions()) {
    for (const std::string& flag : FlagsOf(*option)) out += ZshArgument(*option, flag);
  }
  return Concat(out, "  '1:command or OLD:{_alternative \"commands:command:(",
                Join(PublicCommandNames(), " "), ")\" files:file:_files}' \\\n  '*:file:_files'\n");
}

std::string FishCompletion() {
  std::string out;
  for (const CommandSpec& command : kCommands) {
    if (!command.IsPublic()) continue;
    Append(out, "complete -c compat-check -n __fish_use_subcommand -a ", command.name, " -d \"",
           command.summary, "\"\n");
  }
  Append(out, R"(complete -c compat-check -n "__fish_seen_subcommand_from explain" -f -a ")",
         Join(RuleIds(), " "), "\"\n");
  for (const OptionSpec* option : FlagOptions()) out += FishOption(*option);
  return out;
}

}  // namespace compat
