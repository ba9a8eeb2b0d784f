#include "checker/gate/exemption_ledger.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>

#include "checker/gate/library_scope.h"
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

// MiMa's users keep the filters for past versions, and so may those who imported them.
bool StaysForGood(const Exemption& exemption) {
  return exemption.naming == Naming::kMima && exemption.until.IsVersion();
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

void ExemptionLedger::OpenAccounts(const ComparedPair& pair) {
  for (size_t position = 0; position < exemptions_.size(); ++position) {
    const Exemption& exemption = exemptions_[position];
    if (IsForModule(exemption, pair) != true || IsForScalaVersion(exemption, pair) != true)
      continue;
    Account& account = accounts_[position];
    const bool passed = exemption.until.HasPassed(today_, pair.old_release.version) == true;
    (passed ? account.has_passed : account.holds) = true;
    if (passed && StaysForGood(exemption)) continue;
    account.could_match |= LevelsWithin(exemption).HasAny(pair.checked) &&
                           exemption.directions.HasAny(pair.directions);
  }
}

// For an entry that matches one of the pair's findings.
bool ExemptionLedger::IsInForce(size_t position, const ComparedPair& pair) {
  const Exemption& exemption = exemptions_[position];
  const ReleaseLabel& old_release = pair.old_release;
  Account& account = accounts_[position];
  const std::optional<bool> is_for_module = IsForModule(exemption, pair);
  const std::optional<bool> is_for_scala = IsForScalaVersion(exemption, pair);
  account.lacks_module |= !is_for_module && is_for_scala != false;
  if (is_for_module != true || is_for_scala == false) return false;
  if (!is_for_scala) {
    Refuse(exemption.Origin(), ": this is for Scala ", Join(exemption.scala_versions, " and "),
           ", but nothing says which Scala 2 built ", old_release.label,
           "; give --scala-binary-version");
  }
  const std::optional<bool> passed = exemption.until.HasPassed(today_, old_release.version);
  if (exemption.until.MayBeDate(old_release.version) && passed) {
    Refuse(exemption.Origin(), ": ", InQuotes(exemption.until.text()), " is unlike the version ",
           old_release.version, "; write a date as YYYY-MM-DD, or put a 'v' before a version");
  }
  if (!passed) {
    Refuse(exemption.Origin(), ": this holds up to version ", exemption.until.text(),
           ", but the version of ", old_release.label, " is unknown; give --old-version");
  }
  account.matched = true;
  account.applied |= !*passed;
  return !*passed;
}

std::vector<ExemptedFinding> ExemptionLedger::Apply(ComparedPair& pair) {
  OpenAccounts(pair);
  std::vector<ExemptedFinding> exempted;
  for (ReportedFinding& reported : std::exchange(pair.findings, {})) {
    std::vector<const Exemption*> in_force;
    for (const size_t position : index_.Matching(reported)) {
      if (IsInForce(position, pair)) in_force.push_back(&exemptions_[position]);
    }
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

std::vector<const Exemption*> ExemptionLedger::Select(bool (*is_chosen)(const Exemption&,
                                                                        const Account&)) const {
  std::vector<const Exemption*> chosen;
  for (size_t i = 0; i < accounts_.size(); ++i) {
    if (is_chosen(exemptions_[i], accounts_[i])) chosen.push_back(&exemptions_[i]);
  }
  return chosen;
}

std::vector<const Exemption*> ExemptionLedger::Expired() const {
  return Select([](const Exemption& exemption, const Account& account) {
    if (exemption.is_filter || !account.has_passed || account.applied) return false;
    return account.matched || (!account.holds && !StaysForGood(exemption));
  });
}

std::vector<const Exemption*> ExemptionLedger::Unused() const {
  return Select([](const Exemption&, const Account& account) {
    return account.could_match && !account.matched;
  });
}

std::vector<const Exemption*> ExemptionLedger::OfUnknownModule() const {
  return Select([](const Exemption&, const Account& account) { return account.lacks_module; });
}

}  // namespace compat
