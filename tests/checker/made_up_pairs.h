#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "checker/cli/settings.h"
#include "checker/config/config_file.h"
#include "checker/gate/gate.h"

// Findings made to order, and the gate's report on them.

namespace compat {

inline FoldedBreak Own(std::string_view rule, std::optional<Level> level) {
  return {{.rule = FindRule(rule), .level = level, .what = Concat("breaks ", rule)}};
}

inline FoldedBreak Rare(FoldedBreak each) {
  each.unlikely = Unlikely::kNamesOperand;
  return each;
}

inline FoldedBreak Consequence(FoldedBreak each) {
  each.is_consequence = true;
  return each;
}

inline ReportedFinding FindingOf(std::string symbol, std::vector<FoldedBreak> breaks) {
  Finding finding{
      .rule = breaks.front().rule, .symbol = std::move(symbol), .breaks = breaks, .name = "f"};
  SumUp(finding);
  return {.finding = std::move(finding)};
}

inline ReportedFinding BreakOf(std::string symbol, Levels levels = kEveryLevel,
                               std::string signature = "") {
  std::vector<FoldedBreak> breaks;
  for (const Level level : kLevelsInOrder) {
    if (levels.Has(level)) breaks.push_back(Own("missing-member", level));
  }
  ReportedFinding reported = FindingOf(std::move(symbol), std::move(breaks));
  reported.finding.old_declaration = "def f(x: Int): Int";
  reported.finding.signature = std::move(signature);
  reported.aliases = {{MimaProblem::kDirectMissingMethod, "p.C#D.f"}};
  return reported;
}

inline ReportedFinding SomeHazard() { return FindingOf("p.E", {Own("new-case", std::nullopt)}); }

inline ComparedPair PairWith(std::vector<ReportedFinding> findings,
                             const std::string& from = "1.0.0", const std::string& to = "1.1.0") {
  return {.old_release = {.label = "a-" + from, .version = from},
          .new_release = {.label = "a-" + to, .version = to},
          .checked = kEveryLevel,
          .findings = std::move(findings)};
}

inline Report ReportOn(std::vector<ComparedPair> pairs, std::string_view yaml = "") {
  const ConfigFile config = ParseConfig(UserFile("c.yml", yaml));
  const Options options = ApplySettings(config.settings, Command::kCheck);
  return Judge(std::move(pairs), config.exemptions, options, std::chrono::year(2030) / 6 / 15)
      .report;
}

inline std::string OneEntry(std::string_view fields) {
  return Concat("exemptions: [{reason: R, ", fields, "}]\n");
}

inline ComparedPair RenamedAndNotImplicit() {
  return PairWith({FindingOf(
      "p.f", {Own("parameter-renamed", Level::kSource), Own("no-longer-implicit", Level::kSource),
              Consequence(Own("missing-member", Level::kTasty))})});
}

}  // namespace compat
