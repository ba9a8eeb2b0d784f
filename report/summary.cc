#include "report/summary.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "report/wording.h"
#include "support/text.h"

namespace compat {
namespace {

std::string LevelsSentence(const Report& report) {
  constexpr std::array<std::string_view, 3> kMeanings = {"compiled code", "clients' inline code",
                                                         "recompilation"};
  std::vector<std::string> checked;
  for (const Level level : kLevelsInOrder) {
    if (!report.checked.Has(level)) continue;
    checked.push_back(
        Concat(LevelName(level), " (", kMeanings.at(static_cast<size_t>(level)), ')'));
  }
  std::string sentence = Concat("Checked: ", Join(checked, ", "), '.');
  if (!(report.checked - report.fail_on).empty()) {
    Append(sentence, " Only ", Join(LevelNames(report.fail_on), " and "),
           " breaks fail the check.");
  }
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

std::string ComparedReleases(const Report& report) {
  const auto label = [](const ReleaseLabel& release) { return release.label; };
  if (report.old_releases.empty()) return Join(report.new_releases, ", ", label);
  return Concat(Join(report.old_releases, ", ", label), " -> ",
                Join(report.new_releases, ", ", label));
}

std::string_view Verdict(const Report& report) {
  if (report.question == Question::kLinks) {
    if (!report.breaks.empty())
      return report.passes ? "Does not link, but the check passes" : "Does not link";
    return report.passes ? "Links" : "Links, but the check fails";
  }
  if (!report.breaks.empty()) {
    if (!report.passes) return "Not compatible";
    const bool is_planned = std::ranges::count(report.breaks, Standing::kAllowedByVersion,
                                               &ReportedFinding::standing) != 0;
    return is_planned ? "Breaking, as the version allows" : "Breaking, but the check passes";
  }
  if (!report.passes) return "Compatible, but the check fails";
  if (!report.unaffected.empty()) return "Compatible for these clients";
  const bool exempts_break = std::ranges::any_of(
      report.exempted, [](const auto& each) { return !each.reported.finding.IsHazard(); });
  return exempts_break ? "Compatible, with exemptions" : "Compatible";
}

std::string Tally(const Report& report) {
  const size_t hazards = report.hazards.size() - DeprecationCount(report);
  const std::string start =
      report.question == Question::kLinks
          ? Concat(Counted(report.breaks.size(), "link error", "link errors"), ", ",
                   Counted(hazards, "note", "notes"))
          : Concat(Counted(report.breaks.size(), "breaking change", "breaking changes"), ", ",
                   report.unlikely.empty() ? "" : Concat(report.unlikely.size(), " unlikely, "),
                   Counted(hazards, "hazard", "hazards"));
  return Concat(start, ", ", report.exempted.size(), " exempted, in ",
                Counted(report.class_count, "class", "classes"), '.');
}

std::string HowToAccept(const Report& report) {
  size_t failing = 0;
  for (const auto* list : {&report.breaks, &report.unlikely, &report.hazards}) {
    for (const ReportedFinding& each : *list) failing += FailsGate(each, report) ? 1 : 0;
  }
  if (failing == 0) return "";
  return Concat("To accept ", failing == 1 ? "it" : "them",
                ": --write-exemptions compat-check.yml");
}

std::vector<std::string> SummarySentences(const Report& report) {
  std::vector<std::string> sentences;
  if (report.question == Question::kIsCompatible) {
    sentences.push_back(GrowthSentence(report));
    for (const VersionVerdict& each : report.versions) sentences.push_back(VersionSentence(each));
    sentences.push_back(LevelsSentence(report));
  }
  if (std::ranges::any_of(report.hazards,
                          [&](const auto& each) { return FailsGate(each, report); })) {
    sentences.emplace_back(
        report.fail_on_hazards
            ? "Hazards and deprecations fail this check, because of --fail-on-hazards."
            : "Some hazards fail this check, because their rules are set to error.");
  }
  // Every client has to meet a new requirement, so it belongs on the first screen.
  for (const ReportedFinding& each : report.hazards) {
    if (IsNewRequirement(*each.finding.rule)) {
      sentences.push_back(Concat("Mind that ", each.finding.message, HeadingContext(each), '.'));
    }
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

}  // namespace compat
