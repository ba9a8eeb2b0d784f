#include "report/formats/text_findings.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "report/changed_parts.h"
#include "report/wording.h"
#include "support/text.h"

namespace compat {
namespace {

constexpr size_t kRuleColumn = 62;
constexpr size_t kLongLine = 110;
constexpr size_t kLikeChangesInFull = 3;

bool SameFileAndHeading(const ReportedFinding& a, const ReportedFinding& b) {
  return SameHeading(a, b) && a.finding.location.file == b.finding.location.file;
}

// Whether the headline of `b` says all that a reader of `a` does not know.
bool IsLikeChange(const ReportedFinding& a, const ReportedFinding& b) {
  return SameFileAndHeading(a, b) && a.finding.rule == b.finding.rule &&
         b.finding.old_declaration && b.finding.new_declaration &&
         DetailSentences(a) == DetailSentences(b);
}

std::string WithoutMiddle(std::string_view text) {
  constexpr size_t kContext = 20;
  constexpr size_t kLeastSaving = 40;
  const size_t from = text.find(", ", kContext);
  if (from == std::string_view::npos) return Concat(text);
  const size_t to = text.rfind(", ", text.size() - kContext);
  if (to == std::string_view::npos || to < from + kLeastSaving) return Concat(text);
  return Concat(text.substr(0, from), ", /* ... */", text.substr(to));
}

// Shortens only the start and the end that `text` shares with `other`, so both lose the same.
std::string Abridged(std::string_view text, std::string_view other) {
  const auto [mine, theirs] = std::ranges::mismatch(text, other);
  const auto end = std::mismatch(text.rbegin(), std::reverse_iterator(mine), other.rbegin(),
                                 std::reverse_iterator(theirs))
                       .first.base();
  return Concat(WithoutMiddle({text.begin(), mine}), std::string_view(mine, end),
                WithoutMiddle({end, text.end()}));
}

void PutHeading(TerminalText& out, const ReportedFinding& reported) {
  const std::string& file = reported.finding.location.file;
  out.Put(reported.finding.owner, rendition::kBold);
  out.Put(HeadingContext(reported));
  out.PutLine(file.empty() ? "" : "  " + file, rendition::kFaint);
  out.PutLine();
}

void PutHeadline(TerminalText& out, const Finding& finding) {
  const uint32_t line = finding.location.line;
  const std::string lead = line != 0 ? Concat("  line ", line, "  ") : "  ";
  const size_t width = lead.size() + finding.message.size();
  const std::string levels = Join(LevelNames(finding.levels), ", ");
  out.Put(lead, rendition::kFaint);
  out.Put(finding.message, rendition::kBold);
  out.Put(std::string(std::max(kRuleColumn, width + 2) - width, ' '));
  out.Put(finding.rule->id, rendition::kCyan);
  out.PutLine(levels.empty() ? "" : Concat("  [", levels, ']'));
}

void PutDeclaration(TerminalText& out, char sign, std::string_view text, std::string_view other) {
  std::string_view hue;
  if (sign != ' ') hue = sign == '-' ? rendition::kRed : rendition::kGreen;
  out.Put(Concat("    ", sign, ' '), hue);
  for (const Stretch& stretch : ChangedParts(text, other)) {
    out.Put(stretch.text, Concat(hue, stretch.is_changed ? rendition::kAlsoStressed : ""));
  }
  out.PutLine();
}

void PutDeclarations(TerminalText& out, const Finding& finding) {
  for (const auto& [sign, text, other] : DeclarationLines(finding)) {
    if (text == other || std::min(text.size(), other.size()) <= kLongLine) {
      PutDeclaration(out, sign, text, other);
    } else {
      PutDeclaration(out, sign, Abridged(text, other), Abridged(other, text));
    }
  }
}

void PutAdvice(TerminalText& out, const Rule& rule) {
  if (const std::string advice = Advice(rule); advice.size() <= kLongLine) {
    return out.PutLine("    " + advice, rendition::kFaint);
  }
  out.PutLine("    " + OneLine(rule.effect), rendition::kFaint);
  out.PutLine("    " + OneLine(rule.remedy), rendition::kFaint);
}

}  // namespace

void PutFindings(TerminalText& out, std::span<const ReportedFinding> findings) {
  absl::flat_hash_set<const Rule*> advised;
  const ReportedFinding* previous = nullptr;
  size_t like_changes = 0;
  for (const ReportedFinding& reported : findings) {
    const Finding& finding = reported.finding;
    like_changes = previous != nullptr && IsLikeChange(*previous, reported) ? like_changes + 1 : 0;
    if (previous != nullptr && like_changes <= kLikeChangesInFull) out.PutLine();
    if (previous == nullptr || !SameFileAndHeading(*previous, reported)) PutHeading(out, reported);
    previous = &reported;

    PutHeadline(out, finding);
    if (like_changes >= kLikeChangesInFull) continue;
    PutDeclarations(out, finding);
    for (const std::string& sentence : DetailSentences(reported)) out.PutLine("    " + sentence);
    if (advised.insert(finding.rule).second) PutAdvice(out, *finding.rule);
  }
  if (!findings.empty()) out.PutLine();
}

}  // namespace compat
