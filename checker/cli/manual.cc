#include "checker/cli/manual.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "checker/cli/commands.h"
#include "checker/cli/option_table.h"
#include "checker/cli/settings.h"
#include "checker/text/words.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

constexpr size_t kHelpWidth = 100;
constexpr size_t kHelpColumn = 40;

constexpr std::string_view kTagline = "a release gate for Scala libraries";

struct ManualItem {
  std::string term;
  std::string text;
};

struct ManualSection {
  std::string_view title;
  std::vector<ManualItem> items;
  std::string_view closing;
};

ManualSection UsageSection() {
  ManualSection section{
      .title = "Usage",
      .closing =
          "OLD, NEW and JAR are a jar, a class directory, a snapshot or group:artifact:version, or "
          "several of them joined by commas. With no arguments, compat-check.yml says what to "
          "check. That file can hold any lasting option under its long name; flags win over it."};
  for (const CommandSpec& command : kCommands) {
    if (command.summary.empty()) continue;
    const std::string words = Concat(command.name, ' ', command.operands);
    section.items.push_back({Concat("compat-check ", Trim(words)), Concat(command.summary)});
  }
  return section;
}

ManualItem DescribeOption(const OptionSpec& option) {
  ManualItem item{.term = Join(FlagsOf(option), ", "), .text = std::string(option.help)};
  if (option.Is(OptionTrait::kOptionalValue)) {
    Append(item.term, " [", option.value, ']');
  } else if (!option.IsSwitch()) {
    Append(item.term, ' ', option.value);
  }
  if (option.choices != nullptr) Append(item.text, " (", Join(option.choices(), ", "), ')');
  if (option.Is(OptionTrait::kRepeatable)) item.text += "; repeatable";
  if (!option.commands.Has(Command::kCheck)) {
    const auto* owner = std::ranges::find_if(
        kCommands, [&](const CommandSpec& spec) { return option.commands.Has(spec.command); });
    Append(item.text, " (for ", owner->name, ')');
  }
  return item;
}

std::vector<ManualSection> ManualSections() {
  std::vector<ManualSection> sections = {UsageSection()};
  for (const OptionGroup& group : OptionGroups()) {
    ManualSection& section = sections.emplace_back(ManualSection{.title = group.title});
    for (const OptionSpec& option : group.options) {
      if (!option.Is(OptionTrait::kOperand)) section.items.push_back(DescribeOption(option));
    }
  }
  sections.push_back(
      {.title = "Examples",
       .items = {
           {"compat-check acme_3-1.2.0.jar acme_3-1.3.0.jar", "Check all three levels"},
           {"compat-check com.acme::acme:latest.release target/acme_3.jar --level binary",
            "Check a build against the last published release"},
           {"compat-check old.jar new.jar --write-exemptions --reason 'Planned for 2.0'",
            "Accept the present findings, in compat-check.yml"},
           {"compat-check acme_3-1.2.0.jar acme_3-1.3.0.jar --version-scheme early-semver",
            "Ask whether 1.3.0 is a big enough step"},
           {"compat-check old.jar new.jar --format github --report sarif=compat.sarif",
            "Annotate a pull request, and keep a second report"},
       }});
  sections.push_back({.title = "Exit status",
                      .items = {
                          {"0", "Compatible"},
                          {"1", "Breaking changes"},
                          {"2", "Could not check: usage, unreadable input, nothing to compare"},
                      }});
  return sections;
}

// Goes on from the end of `line`, and breaks between words.
void AppendWrapped(std::string& out, std::string line, std::string_view text, size_t indent) {
  if (line.size() >= indent) Append(out, std::exchange(line, {}), '\n');
  line.resize(indent - 1, ' ');
  for (const std::string_view word : SplitList(text, ' ')) {
    if (line.size() + word.size() >= kHelpWidth) {
      Append(out, std::exchange(line, std::string(indent - 1, ' ')), '\n');
    }
    Append(line, ' ', word);
  }
  Append(out, line, '\n');
}

std::string EscapedForRoff(std::string_view text) {
  std::string out;
  for (const char c : text) {
    if (c == '\'') {
      out += "\\(aq";
    } else {
      Append(out, c == '-' ? "\\" : "", c);
    }
  }
  return out;
}

}  // namespace

std::string_view ToolVersion() { return COMPAT_CHECK_VERSION; }

std::string HelpText() {
  std::string out = Concat("compat-check: ", kTagline, '\n');
  for (const ManualSection& section : ManualSections()) {
    Append(out, '\n', section.title, ":\n");
    for (const auto& [term, text] : section.items) {
      AppendWrapped(out, Concat("  ", term), text, kHelpColumn);
    }
    if (!section.closing.empty()) AppendWrapped(out += '\n', "", section.closing, 2);
  }
  return out;
}

std::string ManPage() {
  std::string out = Concat(R"(.TH COMPAT-CHECK 1 "" "compat-check )", ToolVersion(), "\"\n");
  Append(out, ".SH NAME\ncompat\\-check \\- ", kTagline, '\n');
  for (const ManualSection& section : ManualSections()) {
    std::string title(section.title);
    absl::AsciiStrToUpper(&title);
    Append(out, ".SH \"", title, "\"\n");
    for (const auto& [term, text] : section.items) {
      Append(out, ".TP\n\\fB", EscapedForRoff(term), "\\fR\n", EscapedForRoff(text), ".\n");
    }
    if (!section.closing.empty()) Append(out, ".PP\n", EscapedForRoff(section.closing), '\n');
  }
  return out;
}

}  // namespace compat
