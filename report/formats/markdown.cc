#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "report/formats/formats.h"
#include "report/markdown_text.h"
#include "report/printable.h"
#include "report/wording.h"
#include "support/text.h"

namespace compat {
namespace {

// GitHub refuses a comment of more than 65,536 characters. The margin is for the closing lines, and
// for whatever a workflow puts around the report.
constexpr size_t kCommentBudget = 65'536 - 1'024;

std::string MarkdownBullet(const ReportedFinding& reported) {
  const Finding& finding = reported.finding;
  return Concat("- ", MarkdownCode(finding.symbol), MarkdownText(HeadingContext(reported)), ": ",
                MarkdownText(finding.message), " (", MarkdownCode(finding.rule->id), ')');
}

// A pull-request comment. What matters most comes first, so that a cut takes what matters least.
class MarkdownComment {
 public:
  explicit MarkdownComment(const Report& report) : report_(report) {}

  std::string Write() && {
    PutSummary();
    const ReportedFinding* last = nullptr;
    PutAll(report_.breaks, "breaking change", "breaking changes", [&](const ReportedFinding& each) {
      return Heading(each, std::exchange(last, &each)) + Entry(each);
    });
    PutFolded(report_.hazards, "hazard", "hazards",
              [](const ReportedFinding& each) { return MarkdownBullet(each) + '\n'; });
    PutFolded(report_.exempted, "exempted change", "exempted changes", [](const auto& each) {
      return Concat(MarkdownBullet(each.reported), ". Reason: ", MarkdownText(OneLine(each.reason)),
                    '\n');
    });
    if (report_.show_additions) {
      PutFolded(report_.additions, "addition", "additions", [](const Addition& each) {
        return Concat("- ", MarkdownCode(each.symbol), ": ", MarkdownCode(each.declaration), '\n');
      });
    }
    if (!left_out_.empty()) {
      Append(text_, "\n**Cut to fit a comment.** Not shown: ", Join(left_out_, ", "),
             ". `--format html` has them all.\n");
    }
    return std::move(text_);
  }

 private:
  bool PutIfItFits(std::string_view block) {
    const bool fits = left_out_.empty() && text_.size() + block.size() <= kCommentBudget;
    if (fits) text_ += block;
    return fits;
  }

  template <typename Item, typename Spell>
  void PutAll(const std::vector<Item>& items, std::string_view one, std::string_view many,
              Spell spell) {
    size_t shown = 0;
    while (shown < items.size() && PutIfItFits(spell(items[shown]))) ++shown;
    if (shown == items.size()) return;
    left_out_.push_back(Counted(items.size() - shown, Concat("more ", one), Concat("more ", many)));
  }

  template <typename Item, typename Spell>
  void PutFolded(const std::vector<Item>& items, std::string_view one, std::string_view many,
                 Spell spell) {
    if (items.empty()) return;
    const bool is_open = PutIfItFits(
        Concat("\n<details><summary>", Counted(items.size(), one, many), "</summary>\n\n"));
    PutAll(items, one, many, spell);
    if (is_open) text_ += "\n</details>\n";
  }

  void PutSummary() {
    Append(text_, "## compat-check: ", Verdict(report_), "\n\n**", Tally(report_), "**\n\n");
    std::vector<std::string> sentences = SummarySentences(report_);
    sentences.insert(sentences.begin(), Concat("Compared: ", ComparedReleases(report_)));
    const auto bullet = [](const std::string& each) {
      return Concat("- ", MarkdownText(each), '\n');
    };
    PutAll(sentences, "line of the summary", "lines of the summary", bullet);
    // These could be many, and must not crowd out the breaks.
    constexpr size_t kListedIdle = 20;
    std::vector<std::string> idle = IdleExemptionSentences(report_);
    if (idle.size() > kListedIdle) {
      idle[kListedIdle] = Concat("Likewise ", idle.size() - kListedIdle, " more.");
      idle.resize(kListedIdle + 1);
    }
    PutAll(idle, "line on exemptions", "lines on exemptions", bullet);
  }

  static std::string Heading(const ReportedFinding& reported, const ReportedFinding* last) {
    if (last != nullptr && SameHeading(*last, reported)) return "";
    return Concat("\n### ", MarkdownCode(reported.finding.owner),
                  MarkdownText(HeadingContext(reported)), '\n');
  }

  std::string Entry(const ReportedFinding& reported) {
    const Finding& finding = reported.finding;
    std::string entry =
        Concat('\n', MarkdownCode(finding.rule->id), ' ', MarkdownText(finding.message), " (",
               Join(LevelNames(finding.levels), ", "), ')');
    if (!finding.location.file.empty()) {
      Append(entry, " at ", MarkdownCode(Place(finding.location)));
    }
    entry += "\n\n";
    const std::string diff = Join(DeclarationLines(finding), "", [](const DeclarationLine& line) {
      return Concat(line.sign, ' ', Printable(line.text), '\n');
    });
    if (!diff.empty()) Append(entry, MarkdownBlock("diff", diff));
    std::vector<std::string> details = DetailSentences(reported);
    if (advised_.insert(finding.rule).second) details.push_back(Advice(*finding.rule));
    if (!details.empty()) Append(entry, "\n<sub>", Join(details, "<br>", MarkdownText), "</sub>\n");
    return entry;
  }

  const Report& report_;
  std::string text_;
  std::vector<std::string> left_out_;
  absl::flat_hash_set<const Rule*> advised_;
};

}  // namespace

std::string RenderMarkdown(const Report& report) { return MarkdownComment(report).Write(); }

}  // namespace compat
