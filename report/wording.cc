#include "report/wording.h"

#include <algorithm>
#include <span>

#include "absl/strings/ascii.h"
#include "support/text.h"

namespace compat {
namespace {

std::string FirstFew(std::span<const std::string> names) {
  constexpr size_t kFew = 5;
  if (names.size() <= kFew) return Join(names, ", ");
  return Concat(Join(names.first(kFew), ", "), " and ", names.size() - kFew, " more");
}

std::string LevelsSentence(const Report& report) {
  std::vector<std::string> checked;
  for (const Level level : kLevelsInOrder) {
    if (!report.checked.Has(level)) continue;
    const auto count = std::ranges::count_if(
        report.breaks, [&](const ReportedFinding& each) { return each.finding.levels.Has(level); });
    const std::string outcome = count == 0 ? " (no break)" : Concat(" (", count, " breaking)");
    checked.push_back(Concat(LevelName(level), report.breaks.empty() ? "" : outcome));
  }
  std::string sentence = Concat("Checked: ", Join(checked, ", "), '.');
  if (report.unchecked.empty()) return sentence;
  const auto spell = [](const UncheckedLevel& each) {
    return Concat(LevelName(each.level), each.why.empty() ? "" : Concat(" (", each.why, ')'));
  };
  return Concat(sentence, " Not checked: ", Join(report.unchecked, ", ", spell), '.');
}

std::string GrowthSentence(const Report& report) {
  return Concat(Counted(report.addition_count, "addition", "additions"), ", ",
                Counted(DeprecationCount(report), "new deprecation", "new deprecations"),
                ". Required version bump: ", BumpName(report.required_bump), '.');
}

std::string MissingSentence(std::span<const std::string> classes) {
  return Concat("Some findings are unconfirmed for want of ", FirstFew(classes), ". Supply ",
                classes.size() == 1 ? "it" : "them", " with ",
                std::ranges::any_of(classes, [](auto& name) { return name.starts_with("java."); })
                    ? "--java-home and --classpath."
                    : "--classpath.");
}

}  // namespace

std::string Counted(size_t count, std::string_view one, std::string_view many) {
  return Concat(count, ' ', count == 1 ? one : many);
}

std::string OneLine(std::string_view text) {
  std::string line(text);
  std::ranges::replace_if(line, absl::ascii_isspace, ' ');
  absl::RemoveExtraAsciiWhitespace(&line);
  return line;
}

std::vector<std::string_view> LevelNames(Levels levels) {
  std::vector<std::string_view> names;
  for (const Level level : kLevelsInOrder) {
    if (levels.Has(level)) names.push_back(LevelName(level));
  }
  return names;
}

std::string ComparedReleases(const Report& report) {
  const auto label = [](const ReleaseLabel& release) { return release.label; };
  return Concat(Join(report.old_releases, ", ", label), " -> ",
                Join(report.new_releases, ", ", label));
}

std::string_view Verdict(const Report& report) {
  if (!report.breaks.empty()) {
    return report.passes ? "Breaking, as the version allows" : "Not compatible";
  }
  if (!report.passes) return "Compatible, but the check fails";
  const bool exempts_break = std::ranges::any_of(
      report.exempted, [](const auto& each) { return !each.reported.finding.IsHazard(); });
  return exempts_break ? "Compatible, with exemptions" : "Compatible";
}

std::string Tally(const Report& report) {
  return Concat(Counted(report.breaks.size(), "breaking change", "breaking changes"), ", ",
                Counted(report.hazards.size(), "hazard", "hazards"), ", ", report.exempted.size(),
                " exempted, in ", Counted(report.class_count, "class", "classes"), '.');
}

std::vector<std::string> SummarySentences(const Report& report) {
  std::vector<std::string> sentences = {LevelsSentence(report), GrowthSentence(report)};
  for (const VersionVerdict& each : report.versions) sentences.push_back(VersionSentence(each));
  if (report.fail_on_hazards && !report.hazards.empty()) {
    sentences.emplace_back("Hazards fail this check, because of --fail-on-hazards.");
  }
  sentences.insert(sentences.end(), report.notices.begin(), report.notices.end());
  if (!report.missing_classes.empty()) sentences.push_back(MissingSentence(report.missing_classes));
  return sentences;
}

std::string VersionSentence(const VersionVerdict& verdict) {
  const std::string step =
      Concat("Under ", verdict.scheme, ", the step from ", verdict.old_version, " to ",
             verdict.new_version, verdict.module.empty() ? "" : " of " + verdict.module);
  if (verdict.allowed) return step + " allows these changes.";
  return Concat(step, " does not allow these changes. The smallest version that does is ",
                verdict.smallest_allowed, '.');
}

std::string ExpirySentence(const IdleExemption& exemption) {
  return Concat("The exemption for ", exemption.symbol, " has expired (until: ", exemption.until,
                ") and no longer applies.",
                exemption.reason.empty() ? "" : " Its reason was: " + OneLine(exemption.reason));
}

std::string UnusedSentence(const IdleExemption& exemption) {
  return Concat("The exemption for ", exemption.symbol, " is unused: it matched nothing.");
}

std::vector<std::string> IdleExemptionSentences(const Report& report) {
  std::vector<std::string> sentences;
  const auto add = [&](const std::vector<IdleExemption>& exemptions, auto sentence) {
    for (const IdleExemption& each : exemptions) {
      sentences.push_back(Concat(Place({each.file, each.line}), ": ", sentence(each)));
    }
  };
  add(report.expired, ExpirySentence);
  if (report.fail_on_unused) add(report.unused, UnusedSentence);
  return sentences;
}

bool SameHeading(const ReportedFinding& a, const ReportedFinding& b) {
  return a.finding.owner == b.finding.owner && a.module == b.module && a.direction == b.direction;
}

std::string HeadingContext(const ReportedFinding& reported) {
  std::vector<std::string> parts;
  if (!reported.module.empty()) parts.push_back("module " + reported.module);
  if (reported.direction == Direction::kForward) {
    parts.emplace_back("forward: going from the new release back to the old");
  }
  return parts.empty() ? "" : Concat(" (", Join(parts, "; "), ')');
}

std::string Statement(const ReportedFinding& reported) {
  const Finding& finding = reported.finding;
  const std::string_view message = finding.message;
  const size_t space = std::min(message.find(' '), message.size());
  const bool names_it_first = finding.symbol.ends_with(Concat('.', message.substr(0, space)));
  return Concat(finding.symbol,
                names_it_first ? Concat(message.substr(space)) : Concat(": ", message),
                HeadingContext(reported));
}

std::string Place(const SourceLocation& location) {
  if (location.file.empty() || location.line == 0) return location.file;
  return Concat(location.file, ':', location.line);
}

std::vector<DeclarationLine> DeclarationLines(const Finding& finding) {
  const auto& before = finding.old_declaration;
  const auto& after = finding.new_declaration;
  if (!before && !after) return {};
  if (!after) return {{'-', *before, *before}};
  if (!before) return {{'+', *after, *after}};
  if (*before == *after) return {{' ', *before, *before}};
  return {{'-', *before, *after}, {'+', *after, *before}};
}

std::vector<std::string> DetailSentences(const ReportedFinding& reported) {
  std::vector<std::string> sentences = reported.finding.notes;
  const Doubts& doubts = reported.finding.doubts;
  if (!doubts.missing.empty()) {
    sentences.push_back(Concat("Unconfirmed: could not find ", FirstFew(doubts.missing), '.'));
  }
  if (doubts.hit_bound) {
    sentences.emplace_back("Unconfirmed: its types recurse too deeply to decide.");
  }
  if (!reported.baselines.empty()) {
    sentences.push_back(Concat("Affects clients of ", Join(reported.baselines, ", "), '.'));
  }
  return sentences;
}

std::string Advice(const Rule& rule) { return OneLine(Concat(rule.effect, ' ', rule.remedy)); }

}  // namespace compat
