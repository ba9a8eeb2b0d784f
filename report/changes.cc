#include "report/changes.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "report/changed_parts.h"
#include "report/log_commands.h"
#include "report/markdown_text.h"
#include "report/wording.h"
#include "support/sorted_set.h"
#include "support/text.h"

namespace compat {
namespace {

enum class Heading : uint8_t { kAdded, kDeprecated, kChanged, kRemoved };
constexpr std::array<std::string_view, 4> kHeadingNames = {"Added", "Deprecated", "Changed",
                                                           "Removed"};

std::string DeprecationNote(const Outline& outline) {
  std::string note;
  if (!outline.deprecated_since.empty())
    note = Concat(" (since ", MarkdownText(OneLine(outline.deprecated_since)), ')');
  if (!outline.deprecation_message.empty())
    Append(note, ": ", MarkdownProse(OneLine(outline.deprecation_message)));
  return note;
}

// `Parser.parse(String)`: a name alone would not tell overloads apart.
std::string NameWithSignature(const Finding& finding) {
  const bool is_shown = !finding.outline.is_java || !finding.old_declaration;
  const std::string name =
      MarkdownCode(finding.outline.public_name.name + (is_shown ? finding.signature : ""));
  // A signature is in Scala's syntax.
  return is_shown || finding.signature.empty()
             ? name
             : Concat(name, ": ", MarkdownCode(*finding.old_declaration));
}

std::string ChangeNote(const Finding& finding) {
  std::string note = Concat(MarkdownCode(finding.outline.public_name.name), ' ',
                            MarkdownProse(Predicate(finding)));
  for (const auto& [sign, text, other] : DeclarationLines(finding)) {
    if (sign != ' ')
      Append(note, "\n  - ", sign == '-' ? "was " : "now ", MarkdownCode(Abridged(text, other)));
  }
  return note;
}

class ReleaseNotes {
 public:
  void Add(const ReportedFinding& reported) {
    const Finding& finding = reported.finding;
    if (IsNewRequirement(*finding.rule))
      Append(requirements_, "\nNote that ", MarkdownText(finding.message), ".\n");
    if (finding.outline.public_name.name.empty() || reported.direction == Direction::kForward ||
        !reported.dependency_change.empty())
      return;
    const auto add = [&](Heading heading, std::string entry) {
      entries_[finding.outline.public_name.package][heading].push_back(std::move(entry));
    };
    const bool is_gone = finding.old_declaration && !finding.new_declaration;
    if (IsDeprecation(*finding.rule)) {
      add(Heading::kDeprecated, NameWithSignature(finding) + DeprecationNote(finding.outline));
    } else if (!finding.IsHazard() && (is_gone || finding.outline.is_now_hidden)) {
      add(Heading::kRemoved, NameWithSignature(finding));
    } else if (finding.old_declaration != finding.new_declaration) {
      add(Heading::kChanged, ChangeNote(finding));
      shown_.emplace(finding.symbol, finding.new_declaration.value_or(""));
    }
  }

  void Add(const Addition& addition) {
    if (!addition.is_public || shown_.contains({addition.symbol, addition.declaration})) return;
    const size_t package = addition.package.empty() ? 0 : addition.package.size() + 1;
    const std::string_view name =
        std::string_view(addition.symbol).substr(std::min(package, addition.symbol.size()));
    entries_[addition.package][Heading::kAdded].push_back(
        Concat(MarkdownCode(name), ": ", MarkdownCode(addition.declaration)));
  }

  std::string Write() && {
    if (entries_.empty()) return requirements_ + "\nThe public API did not change.\n";
    std::string text = requirements_;
    for (auto& [package, headings] : entries_) {
      Append(text, "\n### ", package.empty() ? "The empty package" : MarkdownCode(package), '\n');
      for (auto& [heading, entries] : headings) {
        SortAndDropRepeats(entries);
        Append(text, "\n#### ", kHeadingNames.at(static_cast<size_t>(heading)), "\n\n- ",
               Join(entries, "\n- "), '\n');
      }
    }
    return text;
  }

 private:
  std::string requirements_;
  std::map<std::string, std::map<Heading, std::vector<std::string>>> entries_;
  std::set<std::pair<std::string, std::string>>
      shown_;  // The symbols and declarations under Changed.
};

}  // namespace

std::string RenderChanges(const Report& report) {
  ReleaseNotes notes;
  for (const auto* list : {&report.breaks, &report.unlikely, &report.unaffected, &report.hazards}) {
    for (const ReportedFinding& each : *list) notes.Add(each);
  }
  for (const ExemptedFinding& each : report.exempted) notes.Add(each.reported);
  for (const Addition& each : report.additions) notes.Add(each);
  const auto label = [](const ReleaseLabel& release) { return MarkdownCode(release.label); };
  return WithoutLogCommands(
      Concat("## API changes\n\nFrom ", Join(report.old_releases, ", ", label), " to ",
             Join(report.new_releases, ", ", label), ".\n", std::move(notes).Write()));
}

}  // namespace compat
