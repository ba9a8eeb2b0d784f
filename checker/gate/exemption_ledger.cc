#include "checker/gate/exemption_ledger.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>

#include "checker/text/unknown_names.h"
#include "support/text.h"

namespace compat {
namespace {

// Where the findings that it can match are.
Levels LevelsWithin(const Exemption& exemption) {
  if (!exemption.levels.empty()) return exemption.levels;
  if (exemption.naming == Naming::kMima) return {Level::kBinary};
  if (exemption.naming == Naming::kTastyMima) return {Level::kTasty};
  const bool is_bound = exemption.rule != nullptr && !exemption.rule->levels.empty();
  return is_bound ? exemption.rule->levels : kEveryLevel;
}

// Credits each exemption that adds a level to those before it.
ExemptedFinding Exempted(const ReportedFinding& reported,
                         std::span<const Exemption* const> in_force) {
  ExemptedFinding exempted{.reported = reported};
  Levels covered;
  for (const Exemption* exemption : in_force) {
    const Levels levels = exemption->levels.empty() ? kEveryLevel : exemption->levels;
    const Levels added = (levels & reported.finding.levels) - covered;
    const bool is_first = exemption == in_force.front();
    if (added.empty() && !is_first) continue;
    covered |= added;
    Append(exempted.origin, is_first ? "" : ", ", exemption->Origin());
    if (exemption->reason != exempted.reason) {
      Append(exempted.reason, is_first ? "" : " / ", exemption->reason);
    }
  }
  exempted.reported.finding.levels = covered;
  return exempted;
}

}  // namespace

ExemptionLedger::ExemptionLedger(std::span<const Exemption> exemptions, Date today)
    : exemptions_(exemptions), index_(exemptions), today_(today), accounts_(exemptions.size()) {}

std::vector<const Exemption*> ExemptionLedger::InForceFor(const ReportedFinding& reported,
                                                          const ReleaseLabel& old_release) {
  std::vector<const Exemption*> in_force;
  for (const size_t position : index_.Matching(reported)) {
    const Exemption& exemption = exemptions_[position];
    accounts_[position].matched = true;
    const std::optional<bool> passed = exemption.until.HasPassed(today_, old_release.version);
    if (!passed) {
      Refuse(exemption.Origin(), ": this holds up to version ", exemption.until.text(),
             ", but the version of ", old_release.label, " is unknown; give --old-version");
    }
    if (!*passed) in_force.push_back(&exemption);
  }
  return in_force;
}

std::vector<ExemptedFinding> ExemptionLedger::Apply(ComparedPair& pair) {
  for (size_t position = 0; position < exemptions_.size(); ++position) {
    const Exemption& exemption = exemptions_[position];
    if (!ConcernsModule(exemption, pair.module)) continue;
    const bool passed = exemption.until.HasPassed(today_, pair.old_release.version) == true;
    if (passed && exemption.is_filter) continue;
    Account& account = accounts_[position];
    account.expired |= passed;
    account.could_match |= LevelsWithin(exemption).HasAny(pair.checked) &&
                           exemption.directions.HasAny(pair.directions);
  }

  std::vector<ExemptedFinding> exempted;
  for (ReportedFinding& reported : std::exchange(pair.findings, {})) {
    const std::vector<const Exemption*> in_force = InForceFor(reported, pair.old_release);
    if (!in_force.empty()) {
      const Levels covered =
          exempted.emplace_back(Exempted(reported, in_force)).reported.finding.levels;
      reported.finding.levels = reported.finding.levels - covered;
      if (reported.finding.levels.empty()) continue;
    }
    pair.findings.push_back(std::move(reported));
  }
  return exempted;
}

std::vector<const Exemption*> ExemptionLedger::Expired() const {
  std::vector<const Exemption*> expired;
  for (size_t i = 0; i < accounts_.size(); ++i) {
    if (accounts_[i].expired) expired.push_back(&exemptions_[i]);
  }
  return expired;
}

std::vector<const Exemption*> ExemptionLedger::Unused() const {
  std::vector<const Exemption*> unused;
  for (size_t i = 0; i < accounts_.size(); ++i) {
    if (accounts_[i].could_match && !accounts_[i].matched) unused.push_back(&exemptions_[i]);
  }
  return unused;
}

}  // namespace compat
