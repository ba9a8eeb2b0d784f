#include "checker/gate/gate.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "checker/gate/exemption_ledger.h"
#include "checker/gate/report_builder.h"
#include "checker/gate/version_verdict.h"
#include "checker/text/unknown_names.h"
#include "support/text.h"

namespace compat {
namespace {

// Without a version scheme, no break is allowed. With one, a hazard that fails the gate is let
// through only by a step that would allow any break.
bool PairPasses(const ComparedPair& pair, const Options& options) {
  const auto is_hazard = [](const ReportedFinding& reported) {
    return reported.finding.IsHazard();
  };
  const bool hazard_counts =
      options.fail_on_hazards && std::ranges::any_of(pair.findings, is_hazard);
  if (!options.version_scheme) {
    return !hazard_counts && std::ranges::all_of(pair.findings, is_hazard);
  }
  const Bump needed = hazard_counts ? Bump::kMajor : RequiredBump(pair);
  return JudgeVersions(pair, *options.version_scheme, needed).allowed;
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

// A long-lived project has many filters for what MiMa alone reports, so these share one line.
std::vector<std::string> WarningsOn(std::span<const Exemption* const> unused,
                                    const Options& options) {
  constexpr ptrdiff_t kMostFiltersListed = 5;
  const ptrdiff_t filter_count = std::ranges::count(unused, true, &Exemption::is_filter);
  const bool lists_filters =
      filter_count <= kMostFiltersListed || options.verbose || options.fail_on_unused;
  std::vector<std::string> warnings;
  for (const Exemption* exemption : unused) {
    if (exemption->is_filter && !lists_filters) continue;
    warnings.push_back(Concat(exemption->Origin(), ": unused exemption: ",
                              InQuotes(exemption->pattern), " matched nothing"));
  }
  if (!lists_filters) {
    warnings.push_back(Concat(filter_count, " MiMa filters matched nothing; --verbose lists them"));
  }
  return warnings;
}

}  // namespace

Judgement Judge(std::vector<ComparedPair> pairs, std::span<const Exemption> exemptions,
                const Options& options, Date today) {
  ExemptionLedger ledger(exemptions, today);
  std::vector<SiftedPair> sifted;
  std::vector<VersionVerdict> versions;
  Bump required_bump = Bump::kPatch;
  bool all_pass = true;
  for (ComparedPair& pair : pairs) {
    std::vector<ExemptedFinding> exempted = ledger.Apply(pair);
    const Bump bump = RequiredBump(pair);
    required_bump = std::max(required_bump, bump);
    if (options.version_scheme) {
      versions.push_back(JudgeVersions(pair, *options.version_scheme, bump));
    }
    all_pass &= PairPasses(pair, options);
    sifted.push_back({.pair = std::move(pair), .exempted = std::move(exempted)});
  }

  const std::vector<const Exemption*> unused = ledger.Unused();
  Report report = GatherFindings(std::move(sifted));
  report.expired = AsIdle(ledger.Expired());
  report.unused = AsIdle(unused);
  report.required_bump = required_bump;
  report.versions = std::move(versions);
  report.fail_on_hazards = options.fail_on_hazards;
  report.fail_on_unused = options.fail_on_unused;
  report.passes = all_pass && (unused.empty() || !options.fail_on_unused);
  return {.report = std::move(report), .warnings = WarningsOn(unused, options)};
}

}  // namespace compat
