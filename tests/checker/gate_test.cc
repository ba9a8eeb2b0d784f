#include "checker/gate/gate.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <chrono>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "checker/cli/settings.h"
#include "checker/config/config_file.h"
#include "refusal.h"

namespace compat {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

ReportedFinding BreakOf(std::string symbol, Levels levels = kEveryLevel,
                        std::string signature = "") {
  return {.finding = {.rule = FindRule("missing-member"),
                      .levels = levels,
                      .symbol = std::move(symbol),
                      .old_declaration = "def f(x: Int): Int",
                      .signature = std::move(signature),
                      .aliases = {{Alias::Tool::kMima, "DirectMissingMethodProblem", "p.C#D.f"}}}};
}

ReportedFinding SomeHazard() {
  return {.finding = {.rule = FindRule("new-case"), .symbol = "p.E"}};
}

ComparedPair PairWith(std::vector<ReportedFinding> findings, const std::string& from = "1.0.0",
                      const std::string& to = "1.1.0") {
  return {.old_release = {.label = "a-" + from, .version = from},
          .new_release = {.label = "a-" + to, .version = to},
          .checked = kEveryLevel,
          .findings = std::move(findings)};
}

Report ReportOn(std::vector<ComparedPair> pairs, std::string_view yaml = "") {
  const ConfigFile config = ParseConfig(UserFile("c.yml", yaml));
  const Options options = ApplySettings(config.settings, Command::kCheck);
  return Judge(std::move(pairs), config.exemptions, options, std::chrono::year(2030) / 6 / 15)
      .report;
}

std::string OneEntry(std::string_view fields) {
  return Concat("exemptions: [{reason: R, ", fields, "}]\n");
}

TEST(Gate, ExemptsOnlyWhatEveryFieldMatches) {
  const auto passes_with = [](std::string_view fields) {
    return ReportOn({PairWith({BreakOf("p.C.f", kEveryLevel, "(Int, A)")})}, OneEntry(fields))
        .passes;
  };
  for (const char* fields :
       {"symbol: p.C.f", "symbol: p.C.f, rule: missing-member",
        "symbol: p.C.f, signature: '(Int,A)'", "symbol: p.C.f, signature: 'def f(x: Int): Int'",
        "symbol: p.C.f, until: 1.0.0", "mima: p.C#D.f, kind: MissingMethodProblem", "mima: p.*"}) {
    EXPECT_TRUE(passes_with(fields)) << fields;
  }
  for (const char* fields :
       {"symbol: p.C", "symbol: p.C.f, rule: missing-class", "symbol: p.C.f, signature: (Int)",
        "symbol: p.C.f, direction: forward", "symbol: p.C.f, until: 0.9", "mima: p.C.f",
        "mima: p.*, kind: TemplateProblem", "tasty-mima: p.*"}) {
    EXPECT_FALSE(passes_with(fields)) << fields;
  }
}

TEST(Gate, ExemptsLevelByLevel) {
  const ComparedPair pair = PairWith({BreakOf("p.f", {Level::kBinary, Level::kSource})});
  const Report partly = ReportOn({pair}, OneEntry("symbol: p.f, level: binary"));
  EXPECT_EQ(partly.breaks.at(0).finding.levels, Levels{Level::kSource});
  EXPECT_EQ(partly.exempted.at(0).reported.finding.levels, Levels{Level::kBinary});
  EXPECT_EQ(partly.required_bump, Bump::kMinor);

  const Report wholly = ReportOn({pair}, R"(exemptions:
- {symbol: p.f, level: binary, reason: A}
- {symbol: p.*, level: source, reason: B}
- {symbol: p.**, reason: C})");
  EXPECT_TRUE(wholly.passes);
  EXPECT_TRUE(wholly.unused.empty());
  ASSERT_EQ(wholly.exempted.size(), 1);
  EXPECT_EQ(wholly.exempted[0].reason, "A / B");
}

TEST(Gate, ReportsWhatHasExpired) {
  const Report report =
      ReportOn({PairWith({BreakOf("p.f")})}, OneEntry("symbol: p.f, until: 2030-06-14"));
  EXPECT_FALSE(report.passes);
  EXPECT_EQ(report.expired.at(0).until, "2030-06-14");
  EXPECT_TRUE(report.unused.empty());
}

TEST(Gate, DoesNotGuessTheOldVersion) {
  EXPECT_THAT(RefusalOf([] {
                ReportOn({PairWith({BreakOf("p.f")}, "")}, OneEntry("symbol: p.f, until: 1.0"));
              }),
              HasSubstr("--old-version"));
  EXPECT_THAT(RefusalOf([] { ReportOn({PairWith({}, "1.0", "")}, "version-scheme: pvp"); }),
              HasSubstr("--new-version"));
}

TEST(Gate, CallsUnusedOnlyWhatCouldHaveMatched) {
  ComparedPair pair = PairWith({});
  pair.checked = {Level::kBinary};
  const std::string strict = "fail-on-unused-exemptions: true";
  EXPECT_TRUE(ReportOn({pair}, OneEntry("symbol: p.f")).passes);
  EXPECT_FALSE(ReportOn({pair}, OneEntry("symbol: p.f") + strict).passes);
  EXPECT_TRUE(ReportOn({pair}, OneEntry("symbol: p.f, level: tasty") + strict).passes);
  EXPECT_TRUE(ReportOn({pair}, OneEntry("symbol: p.f, direction: forward") + strict).passes);
}

TEST(Gate, FailsOnHazardsOnlyOnRequest) {
  const std::string strict = "fail-on-hazards: true\n";
  EXPECT_TRUE(ReportOn({PairWith({SomeHazard()})}).passes);
  EXPECT_FALSE(ReportOn({PairWith({SomeHazard()})}, strict).passes);
  EXPECT_TRUE(ReportOn({PairWith({SomeHazard()})}, strict + OneEntry("symbol: p.E")).passes);
  const std::string by_version = strict + "version-scheme: early-semver";
  EXPECT_FALSE(ReportOn({PairWith({SomeHazard()})}, by_version).passes);
  EXPECT_TRUE(ReportOn({PairWith({SomeHazard()}, "1.0.0", "2.0.0")}, by_version).passes);
}

TEST(Gate, AsksForTheBumpThatTheWorstChangeNeeds) {
  EXPECT_EQ(ReportOn({PairWith({SomeHazard()})}).required_bump, Bump::kPatch);
  EXPECT_EQ(ReportOn({PairWith({BreakOf("p.f", {Level::kSource})})}).required_bump, Bump::kMinor);
  EXPECT_EQ(ReportOn({PairWith({BreakOf("p.f", {Level::kTasty})})}).required_bump, Bump::kMajor);
  ComparedPair grown = PairWith({});
  grown.addition_count = 1;
  EXPECT_EQ(ReportOn({grown}).required_bump, Bump::kMinor);
}

TEST(Gate, JudgesEachBaselineByItsOwnVersion) {
  const Report report = ReportOn({PairWith({BreakOf("p.f")}, "2.0.0", "2.1.0"),
                                  PairWith({BreakOf("p.f"), BreakOf("p.g")}, "1.0.0", "2.1.0")},
                                 "version-scheme: semver-spec");
  ASSERT_EQ(report.breaks.size(), 2);
  EXPECT_THAT(report.breaks[0].baselines, ElementsAre("a-2.0.0", "a-1.0.0"));
  EXPECT_THAT(report.breaks[1].baselines, ElementsAre("a-1.0.0"));
  EXPECT_FALSE(report.versions.at(0).allowed);
  EXPECT_EQ(report.versions.at(0).smallest_allowed, "3.0.0");
  EXPECT_TRUE(report.versions.at(1).allowed);
  EXPECT_FALSE(report.passes);
}

}  // namespace
}  // namespace compat
