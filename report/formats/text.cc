#include "support/text.h"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "report/changed_parts.h"
#include "report/formats/formats.h"
#include "report/groups.h"
#include "report/printable.h"
#include "report/wording.h"

namespace compat {
namespace {

// The parameters of a terminal's "select graphic rendition".
constexpr std::string_view kUnstyled;
constexpr std::string_view kBold = "1";
constexpr std::string_view kFaint = "2";
constexpr std::string_view kRed = "31";
constexpr std::string_view kGreen = "32";
constexpr std::string_view kYellow = "33";
constexpr std::string_view kCyan = "36";
constexpr std::string_view kAlsoStressed = ";1;4";
constexpr std::string_view kAlsoBold = ";1";

constexpr size_t kRuleColumn = 62;
constexpr size_t kListedHazards = 5;    // Of each rule.
constexpr size_t kListedExempted = 10;  // Of each exemption.

class TextReport {
 public:
  TextReport(const Report& report, Color color) : report_(report), color_(color) {}

  std::string Write() && {
    PutFindings(report_.breaks);
    report_.fail_on_hazards ? PutFailingHazards() : PutHazardsBriefly();
    PutExempted();
    PutAdditions();
    PutIdleExemptions();
    PutSummary();
    return std::move(text_);
  }

 private:
  void Put(std::string_view text, std::string_view style = kUnstyled) {
    const bool is_styled = color_ == Color::kOn && !style.empty() && !text.empty();
    if (is_styled) Append(text_, "\x1b[", style, 'm');
    text_ += Printable(text);
    if (is_styled) text_ += "\x1b[0m";
  }

  void PutLine(std::string_view text = "", std::string_view style = kUnstyled) {
    Put(text, style);
    text_ += '\n';
  }

  void PutFindings(std::span<const ReportedFinding> findings) {
    const ReportedFinding* heading = nullptr;
    for (const ReportedFinding& reported : findings) {
      const Finding& finding = reported.finding;
      if (heading == nullptr || !SameHeading(*heading, reported) ||
          heading->finding.location.file != finding.location.file) {
        heading = &reported;
        Put(finding.owner, kBold);
        Put(HeadingContext(reported));
        PutLine(finding.location.file.empty() ? "" : "  " + finding.location.file, kFaint);
        PutLine();
      }
      PutFinding(reported);
    }
  }

  void PutFinding(const ReportedFinding& reported) {
    const Finding& finding = reported.finding;
    const uint32_t line = finding.location.line;
    const std::string lead = line != 0 ? Concat("  line ", line, "  ") : "  ";
    const size_t width = lead.size() + finding.message.size();
    Put(lead, kFaint);
    Put(finding.message, kBold);
    Put(std::string(std::max(kRuleColumn, width + 2) - width, ' '));
    Put(finding.rule->id, kCyan);
    PutLine(finding.levels.empty() ? ""
                                   : Concat("  [", Join(LevelNames(finding.levels), ", "), ']'));
    for (const DeclarationLine& each : DeclarationLines(finding)) PutDeclaration(each, finding);
    for (const std::string& sentence : DetailSentences(reported)) PutLine("    " + sentence);
    // Said once, it is read; said each time, it is skipped.
    if (advised_.insert(finding.rule).second) PutLine("    " + Advice(*finding.rule), kFaint);
    PutLine();
  }

  void PutDeclaration(const DeclarationLine& line, const Finding& finding) {
    const std::string lead = Concat("    ", line.sign, ' ');
    if (color_ == Color::kOff || line.sign == ' ') return PutLine(Concat(lead, line.text));
    const std::string_view hue = line.sign == '-' ? kRed : kGreen;
    Put(lead, hue);
    for (const Stretch& stretch : ChangedPartsIn(line.text, finding)) {
      Put(stretch.text, Concat(hue, stretch.is_changed ? kAlsoStressed : ""));
    }
    PutLine();
  }

  void PutFailingHazards() {
    if (report_.hazards.empty()) return;
    PutLine("Hazards", Concat(kYellow, kAlsoBold));
    PutLine();
    PutFindings(report_.hazards);
  }

  void PutHazardsBriefly() {
    if (report_.hazards.empty()) return;
    Put("Hazards", Concat(kYellow, kAlsoBold));
    PutLine(" (they fail the check only with --fail-on-hazards)", kFaint);
    PutLine();
    for (const auto& group :
         GroupBy(report_.hazards, [](auto& each) { return each.finding.rule; })) {
      const Rule& rule = *group.front()->finding.rule;
      Put(Concat("  ", rule.id), kCyan);
      Put(Concat(" (", group.size(), ")  "));
      PutLine(OneLine(rule.effect), kFaint);
      const bool lists_all = report_.show_additions && IsDeprecation(rule);
      PutFirst(group, lists_all ? group.size() : kListedHazards,
               [&](const ReportedFinding& each) { PutBriefly(each, ""); });
    }
  }

  void PutExempted() {
    if (report_.exempted.empty()) return;
    PutLine("Exempted", kBold);
    PutLine();
    const auto reason_of = [](const ExemptedFinding& each) {
      return std::string_view(each.reason);
    };
    for (const auto& group : GroupBy(report_.exempted, reason_of)) {
      const std::string reason = OneLine(group.front()->reason);
      PutLine("  " + (reason.empty() ? "No reason given." : reason));
      PutFirst(group, kListedExempted,
               [&](const ExemptedFinding& each) { PutBriefly(each.reported, each.origin); });
    }
  }

  template <typename Item, typename PutItem>
  void PutFirst(const std::vector<const Item*>& items, size_t limit, PutItem put) {
    // A line that says "1 more" might as well show it.
    const size_t shown = items.size() <= limit + 1 ? items.size() : limit;
    for (size_t i = 0; i < shown; ++i) put(*items[i]);
    if (shown < items.size()) {
      PutLine(Concat("    and ", items.size() - shown, " more, which --format html and json list"),
              kFaint);
    }
    PutLine();
  }

  void PutBriefly(const ReportedFinding& reported, std::string_view origin) {
    const Finding& finding = reported.finding;
    Put(Concat("    ", finding.symbol, HeadingContext(reported), ": ", finding.message));
    PutLine(origin.empty() ? "" : Concat("  ", origin), kFaint);
  }

  void PutAdditions() {
    if (!report_.show_additions || report_.additions.empty()) return;
    PutLine("Additions", kBold);
    PutLine();
    for (const Addition& addition : report_.additions) {
      Put(Concat("  ", addition.symbol, "  "));
      PutLine(addition.declaration, kGreen);
    }
    PutLine();
  }

  void PutIdleExemptions() {
    const std::vector<std::string> sentences = IdleExemptionSentences(report_);
    for (const std::string& sentence : sentences) PutLine(sentence, kYellow);
    if (!sentences.empty()) PutLine();
  }

  void PutSummary() {
    Put(Verdict(report_), Concat(report_.passes ? kGreen : kRed, kAlsoBold));
    PutLine(": " + ComparedReleases(report_));
    Put(Tally(report_), kBold);
    const size_t failing =
        report_.breaks.size() + (report_.fail_on_hazards ? report_.hazards.size() : 0);
    if (!report_.passes && failing > 0) {
      Put(Concat(" To accept ", failing == 1 ? "it" : "them",
                 ": --write-exemptions compat-check.yml"));
    }
    PutLine();
    for (const std::string& sentence : SummarySentences(report_)) PutLine(sentence);
  }

  const Report& report_;
  Color color_;
  std::string text_;
  absl::flat_hash_set<const Rule*> advised_;
};

}  // namespace

std::string RenderText(const Report& report, Color color) {
  return TextReport(report, color).Write();
}

}  // namespace compat
