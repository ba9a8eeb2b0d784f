#include "checker/gate/gate.h"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <set>
#include <string_view>
#include <utility>

#include "checker/gate/exemption_ledger.h"
#include "checker/gate/policy.h"
#include "checker/gate/report_builder.h"
#include "checker/gate/version_verdict.h"
#include "checker/text/unknown_names.h"
#include "support/text.h"

namespace compat {
namespace {

struct PairVerdict {
  Impact impact = Impact::kNone;
  std::optional<VersionVerdict> version;
  bool passes = true;
};

// Gives each finding its standing. Without a version scheme, nothing that counts is allowed. With
// one, a hazard that counts is let through only by a step that would allow any break.
PairVerdict JudgePair(ComparedPair& pair, const Options& options) {
  std::optional<VersionStep> step;
  if (options.version_scheme) step.emplace(pair, *options.version_scheme);
  PairVerdict verdict{.impact = pair.addition_count == 0 ? Impact::kNone : Impact::kAddition};
  for (ReportedFinding& reported : pair.findings) {
    LeadWithWhatCounts(reported.finding, options);
    const auto [standing, impact] = Weigh(reported, options);
    const bool is_allowed =
        step && step->Allows(reported.finding.IsHazard() ? Impact::kBinaryBreak : impact);
    reported.standing =
        standing == Standing::kFails && is_allowed ? Standing::kAllowedByVersion : standing;
    verdict.impact = std::max(verdict.impact, impact);
    verdict.passes &= reported.standing != Standing::kFails;
  }
  if (step) {
    verdict.version = step->Judge(verdict.impact);
    verdict.passes &= verdict.version->allowed;
  }
  // They fail nothing, but the release still has them.
  for (ReportedFinding& reported : pair.unaffected) {
    verdict.impact = std::max(verdict.impact, Weigh(reported, options).impact);
    reported.standing = Standing::kWarning;
  }
  return verdict;
}

// An exemption for a rule that is off is not unused, so the exemptions come first.
SiftedPair Sift(ComparedPair pair, ExemptionLedger& ledger, const Options& options) {
  std::vector<ExemptedFinding> exempted = ledger.Apply(pair);
  // An exemption is of use even if today's clients do not need it.
  std::swap(pair.findings, pair.unaffected);
  std::ranges::move(ledger.Apply(pair), std::back_inserter(exempted));
  std::swap(pair.findings, pair.unaffected);
  SiftedPair sifted{.pair = std::move(pair)};
  for (ReportedFinding& reported : std::exchange(sifted.pair.findings, {})) {
    if (DropRulesThatAreOff(reported.finding, options))
      sifted.pair.findings.push_back(std::move(reported));
  }
  for (ExemptedFinding& each : exempted) {
    if (DropRulesThatAreOff(each.reported.finding, options))
      sifted.exempted.push_back(std::move(each));
  }
  return sifted;
}

std::vector<IdleExemption> AsIdle(std::span<const Exemption* const> exemptions) {
  std::vector<IdleExemption> idle;
  for (const Exemption* exemption : exemptions) {
    idle.push_back({.symbol = exemption->pattern,
                    .reason = exemption->reason,
                    .until = exemption->until.text(),
                    .file = exemption->file,
                    .line = exemption->line});
  }
  return idle;
}

// A long-lived project has many entries that are of no use any more, so these share one line.
std::vector<std::string> WarningsOn(const ExemptionLedger& ledger, const Options& options) {
  constexpr size_t kMostListed = 5;
  std::vector<std::string> warnings;
  const std::vector<const Exemption*> unused = ledger.Unused();
  if (unused.size() > kMostListed && !options.verbose) {
    const bool are_filters = std::ranges::all_of(unused, &Exemption::is_filter);
    warnings.push_back(Concat(unused.size(), are_filters ? " MiMa filters" : " unused exemptions",
                              " matched nothing, the first at ", unused.front()->Origin(),
                              "; --verbose lists them"));
  } else {
    for (const Exemption* exemption : unused) {
      warnings.push_back(Concat(exemption->Origin(), ": unused exemption: ",
                                InQuotes(exemption->pattern), " matched nothing"));
    }
  }
  std::set<std::string_view> modules;
  for (const Exemption* exemption : ledger.OfUnknownModule()) {
    if (!modules.insert(exemption->module).second) continue;
    warnings.push_back(
        Concat(exemption->Origin(), ": the exemptions for the module ", InQuotes(exemption->module),
               " were not applied; if this is that module, give --module ", exemption->module));
  }
  return warnings;
}

}  // namespace

Judgement Judge(std::vector<ComparedPair> pairs, std::span<const Exemption> exemptions,
                const Options& options, Date today) {
  ExemptionLedger ledger(exemptions, today);
  std::vector<SiftedPair> sifted;
  std::vector<PairVerdict> verdicts;
  for (ComparedPair& pair : pairs) {
    RequireLevelToFailOn(pair, options);
    sifted.push_back(Sift(std::move(pair), ledger, options));
    verdicts.push_back(JudgePair(sifted.back().pair, options));
  }

  Report report = GatherFindings(std::move(sifted));
  for (ReportedFinding& reported : std::exchange(report.breaks, {})) {
    (IsListedAsUnlikely(reported, options) ? report.unlikely : report.breaks)
        .push_back(std::move(reported));
  }
  report.expired = AsIdle(ledger.Expired());
  report.unused = AsIdle(ledger.Unused());
  report.checks_backward = options.directions.Has(Direction::kBackward);
  report.fail_on = options.fail_on.empty() ? kEveryLevel : options.fail_on;
  report.fail_on_hazards = options.fail_on_hazards;
  report.fail_on_unused = options.fail_on_unused;
  report.passes = report.unused.empty() || !options.fail_on_unused;
  for (const PairVerdict& verdict : verdicts) {
    report.required_bump = std::max(report.required_bump, BumpFor(verdict.impact));
    if (verdict.version) report.versions.push_back(*verdict.version);
    report.passes &= verdict.passes;
  }
  return {.report = std::move(report), .warnings = WarningsOn(ledger, options)};
}

}  // namespace compat
