#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "report/formats/formats.h"
#include "report/formats/terminal.h"
#include "report/formats/text_findings.h"
#include "report/groups.h"
#include "report/sections.h"
#include "report/summary.h"
#include "report/wording.h"
#include "support/text.h"

// The first screen is enough to decide: the answer, the causes and the bump. The rest is evidence.

namespace compat {
namespace {

constexpr size_t kScreenLines = 25;
constexpr size_t kListedCauses = 12;
constexpr size_t kListedHazards = 5;    // Of each kind.
constexpr size_t kListedExempted = 10;  // For each reason.

void PutVerdict(TerminalText& out, const Report& report) {
  const std::string_view hue = report.passes ? rendition::kGreen : rendition::kRed;
  out.Put(Verdict(report), Concat(hue, rendition::kAlsoBold));
}

// The counts are set to the right, and the last column is not padded.
void PutTable(TerminalText& out, const Table& table) {
  if (table.rows.empty()) return;
  const auto width = [&](size_t column) {
    size_t widest = table.header[column].size();
    for (const auto& row : table.rows) widest = std::max(widest, row[column].size());
    return widest;
  };
  const auto line = [&, first = width(0), second = width(1)](const std::vector<std::string>& row) {
    return Concat(std::string(first + 2 - row[0].size(), ' '), row[0], "  ", row[1],
                  std::string(second + 2 - row[1].size(), ' '), row[2]);
  };
  out.PutLine(line(table.header), rendition::kFaint);
  for (const auto& row : table.rows) out.PutLine(line(row));
  out.PutLine();
}

void PutOverview(TerminalText& out, const Section& breaks, const Report& report) {
  PutVerdict(out, report);
  out.PutLine(": " + ComparedReleases(report));
  out.PutLine(Answer(report), rendition::kBold);
  out.PutLine();
  PutTable(out, CauseTable(breaks, report, kListedCauses));
  PutTable(out, ClientTable(breaks, report));
  out.PutLine(OneLine(Concat(Tally(report), ' ', HowToAccept(report))));
  for (const std::string& sentence : SummarySentences(report)) out.PutLine(sentence);
  for (const std::string& sentence : IdleExemptionSentences(report))
    out.PutLine(sentence, rendition::kYellow);
  out.PutLine();
}

void PutTitle(TerminalText& out, std::string_view title, size_t count,
              std::string_view meaning = "") {
  out.Put(Concat("== ", title, " (", count, ')'), Concat(rendition::kYellow, rendition::kAlsoBold));
  out.PutLine(meaning.empty() ? "" : Concat("  ", meaning), rendition::kFaint);
  out.PutLine();
}

template <typename Item, typename PutItem>
void PutFirst(TerminalText& out, const std::vector<const Item*>& items, size_t limit, PutItem put) {
  // A line that says "1 more" might as well show it.
  const size_t shown = items.size() <= limit + 1 ? items.size() : limit;
  for (size_t i = 0; i < shown; ++i) put(*items[i]);
  if (shown < items.size()) {
    out.PutLine(Concat("    and ", items.size() - shown, " more, which --expand shows"),
                rendition::kFaint);
  }
  out.PutLine();
}

void PutUnlikelyCauses(TerminalText& out, const Section& section) {
  const auto why = [](const CauseGroup& group) { return BriefReason(group.first().finding); };
  for (const auto& groups : GroupBy(AddressesOf(section.groups), why)) {
    if (const std::string reason = why(*groups.front()); !reason.empty())
      out.PutLine("  " + reason);
    for (const CauseGroup* group : groups) {
      out.Put(Concat("    ", group->Title(), "  "));
      out.PutLine(group->first().finding.rule->id, rendition::kCyan);
    }
    out.PutLine();
  }
}

void PutHazardNames(TerminalText& out, const Section& section, const Report& report) {
  const bool are_deprecations = section.kind == Section::Kind::kDeprecations;
  FindingRefs findings;
  for (const CauseGroup& group : section.groups) {
    std::ranges::copy(group.Members(), std::back_inserter(findings));
  }
  const auto effect_of = [](const ReportedFinding& each) {
    return std::pair(each.finding.rule, Effect(each.finding));
  };
  for (const FindingRefs& alike : GroupBy(findings, effect_of)) {
    if (const auto [rule, effect] = effect_of(*alike.front()); !are_deprecations) {
      out.Put(Concat("  ", rule->id), rendition::kCyan);
      out.PutLine("  " + effect);
    }
    PutFirst(out, alike, are_deprecations && report.show_additions ? alike.size() : kListedHazards,
             [&](const ReportedFinding& each) { out.PutLine("    " + Statement(each)); });
  }
}

void PutSection(TerminalText& out, const Section& section, const Report& report) {
  if (section.size == 0) return;
  PutTitle(out, section.title, section.size, section.meaning);
  if (!section.is_brief) return PutFindings(out, section, report);
  section.kind == Section::Kind::kUnlikely ? PutUnlikelyCauses(out, section)
                                           : PutHazardNames(out, section, report);
}

void PutExempted(TerminalText& out, const Report& report) {
  if (report.exempted.empty()) return;
  PutTitle(out, "Exempted", report.exempted.size());
  const auto reason_of = [](const ExemptedFinding& each) { return std::string_view(each.reason); };
  for (const auto& group : GroupBy(AddressesOf(report.exempted), reason_of)) {
    const std::string reason = OneLine(group.front()->reason);
    out.PutLine("  " + (reason.empty() ? "No reason given." : reason));
    PutFirst(out, group, report.expand ? group.size() : kListedExempted,
             [&](const ExemptedFinding& each) {
               out.Put("    " + Statement(each.reported));
               out.PutLine("  " + each.origin, rendition::kFaint);
             });
  }
}

void PutAdditions(TerminalText& out, const Report& report) {
  if (!report.show_additions || report.additions.empty()) return;
  PutTitle(out, "Additions", report.additions.size());
  for (const Addition& addition : report.additions) {
    out.Put(Concat("  ", addition.symbol, "  "));
    out.PutLine(addition.declaration, rendition::kGreen);
  }
  out.PutLine();
}

}  // namespace

std::string RenderText(const Report& report, Color color) {
  const std::vector<Section> sections = SectionsOf(report);
  TerminalText out(color);
  PutOverview(out, sections.front(), report);
  for (const Section& section : sections) PutSection(out, section, report);
  PutExempted(out, report);
  PutAdditions(out, report);
  // A terminal shows the end.
  if (out.line_count() > kScreenLines) {
    PutVerdict(out, report);
    out.PutLine(". " + Answer(report), rendition::kBold);
  }
  std::string text = std::move(out).Finish();
  if (text.ends_with("\n\n")) text.pop_back();
  return text;
}

}  // namespace compat
