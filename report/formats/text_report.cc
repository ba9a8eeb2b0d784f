#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "report/formats/formats.h"
#include "report/formats/terminal.h"
#include "report/formats/text_findings.h"
#include "report/groups.h"
#include "report/wording.h"
#include "support/text.h"

// What follows the breaks is kept short, so that they stay on the screen with the verdict.

namespace compat {
namespace {

constexpr size_t kListedHazards = 5;    // Of each rule.
constexpr size_t kListedExempted = 10;  // For each reason.

template <typename Item, typename PutItem>
void PutFirst(TerminalText& out, const std::vector<const Item*>& items, size_t limit, PutItem put) {
  // A line that says "1 more" might as well show it.
  const size_t shown = items.size() <= limit + 1 ? items.size() : limit;
  for (size_t i = 0; i < shown; ++i) put(*items[i]);
  if (shown < items.size()) {
    out.PutLine(
        Concat("    and ", items.size() - shown, " more, which --format html and json list"),
        rendition::kFaint);
  }
  out.PutLine();
}

void PutHazards(TerminalText& out, const Report& report) {
  if (report.hazards.empty()) return;
  out.Put("Hazards", Concat(rendition::kYellow, rendition::kAlsoBold));
  out.PutLine(report.fail_on_hazards ? "" : " (they fail the check only with --fail-on-hazards)",
              rendition::kFaint);
  out.PutLine();
  if (report.fail_on_hazards) return PutFindings(out, report.hazards);

  const auto rule_of = [](const ReportedFinding& each) { return each.finding.rule; };
  for (const auto& group : GroupBy(report.hazards, rule_of)) {
    const Rule& rule = *rule_of(*group.front());
    out.Put(Concat("  ", rule.id), rendition::kCyan);
    out.Put(Concat(" (", group.size(), ")  "));
    out.PutLine(OneLine(rule.effect), rendition::kFaint);
    const bool lists_all = report.show_additions && IsDeprecation(rule);
    PutFirst(out, group, lists_all ? group.size() : kListedHazards,
             [&](const ReportedFinding& each) { out.PutLine("    " + Statement(each)); });
  }
}

void PutExempted(TerminalText& out, const Report& report) {
  if (report.exempted.empty()) return;
  out.PutLine("Exempted", rendition::kBold);
  out.PutLine();
  const auto reason_of = [](const ExemptedFinding& each) { return std::string_view(each.reason); };
  for (const auto& group : GroupBy(report.exempted, reason_of)) {
    const std::string reason = OneLine(group.front()->reason);
    out.PutLine("  " + (reason.empty() ? "No reason given." : reason));
    PutFirst(out, group, kListedExempted, [&](const ExemptedFinding& each) {
      out.Put("    " + Statement(each.reported));
      out.PutLine("  " + each.origin, rendition::kFaint);
    });
  }
}

void PutAdditions(TerminalText& out, const Report& report) {
  if (!report.show_additions || report.additions.empty()) return;
  out.PutLine("Additions", rendition::kBold);
  out.PutLine();
  for (const Addition& addition : report.additions) {
    out.Put(Concat("  ", addition.symbol, "  "));
    out.PutLine(addition.declaration, rendition::kGreen);
  }
  out.PutLine();
}

void PutIdleExemptions(TerminalText& out, const Report& report) {
  const std::vector<std::string> sentences = IdleExemptionSentences(report);
  for (const std::string& sentence : sentences) out.PutLine(sentence, rendition::kYellow);
  if (!sentences.empty()) out.PutLine();
}

void PutSummary(TerminalText& out, const Report& report) {
  const std::string_view hue = report.passes ? rendition::kGreen : rendition::kRed;
  out.Put(Verdict(report), Concat(hue, rendition::kAlsoBold));
  out.PutLine(": " + ComparedReleases(report));
  out.Put(Tally(report), rendition::kBold);
  const size_t failing =
      report.breaks.size() + (report.fail_on_hazards ? report.hazards.size() : 0);
  if (!report.passes && failing > 0) {
    out.Put(Concat(" To accept ", failing == 1 ? "it" : "them",
                   ": --write-exemptions compat-check.yml"));
  }
  out.PutLine();
  for (const std::string& sentence : SummarySentences(report)) out.PutLine(sentence);
}

}  // namespace

std::string RenderText(const Report& report, Color color) {
  TerminalText out(color);
  PutFindings(out, report.breaks);
  PutHazards(out, report);
  PutExempted(out, report);
  PutAdditions(out, report);
  PutIdleExemptions(out, report);
  PutSummary(out, report);
  return std::move(out).Finish();
}

}  // namespace compat
