#include "checker/gate/gate.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <chrono>
#include <optional>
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

FoldedBreak Own(std::string_view rule, std::optional<Level> level) {
  return {{.rule = FindRule(rule), .level = level, .what = Concat("breaks ", rule)}};
}

FoldedBreak Rare(FoldedBreak each) {
  each.unlikely = Unlikely::kNamesOperand;
  return each;
}

FoldedBreak Consequence(FoldedBreak each) {
  each.is_consequence = true;
  return each;
}

ReportedFinding FindingOf(std::string symbol, std::vector<FoldedBreak> breaks) {
  Finding finding{
      .rule = breaks.front().rule, .symbol = std::move(symbol), .breaks = breaks, .name = "f"};
  SumUp(finding);
  return {.finding = std::move(finding)};
}

ReportedFinding BreakOf(std::string symbol, Levels levels = kEveryLevel,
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

ReportedFinding SomeHazard() { return FindingOf("p.E", {Own("new-case", std::nullopt)}); }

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
        "symbol: p.C.f, direction: forward", "symbol: p.C.f, until: 0.9",
        "mima: p.C.f, kind: MemberProblem", "mima: p.*, kind: TemplateProblem",
        "tasty-mima: p.*, kind: MissingTermMember"}) {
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

TEST(Gate, CallsExpiredOnlyWhatCoversNoBaseline) {
  const std::string entry = OneEntry("symbol: p.f, until: 1.0.0");
  const ComparedPair latest = PairWith({}, "1.1.0", "1.2.0");
  EXPECT_TRUE(ReportOn({latest, PairWith({BreakOf("p.f")})}, entry).expired.empty());
  EXPECT_EQ(ReportOn({latest}, entry).expired.size(), 1);

  const Report history = ReportOn({latest}, OneEntry("mima: p.f, until: 1.0.0"));
  EXPECT_TRUE(history.expired.empty() && history.unused.empty());
}

TEST(Gate, DoesNotTakeADateOrACommitForAVersion) {
  const auto refusal = [](const std::string& from, const std::string& to, const std::string& yaml) {
    return RefusalOf([&] { ReportOn({PairWith({BreakOf("p.f")}, from, to)}, yaml); });
  };
  for (const char* date : {"20240131", "2024-01-31", "2024.01.31"}) {
    EXPECT_THAT(refusal("1.0.0", date, "version-scheme: pvp"), HasSubstr("is a date")) << date;
  }
  EXPECT_THAT(refusal("1.0.0", "7a3b9c1", "version-scheme: pvp"), HasSubstr("a commit"));
  EXPECT_EQ(refusal("20230618", "20240131", "version-scheme: pvp"), "");
  const std::string entry = OneEntry("symbol: p.f, until: 2020.01.31");
  EXPECT_THAT(refusal("1.0.0", "1.1.0", entry), HasSubstr("YYYY-MM-DD"));
  EXPECT_EQ(refusal("2019.12.1", "2020.1.1", entry), "");
}

TEST(Gate, KeepsAnExemptionInItsModule) {
  const auto passes = [](const std::string& module, const std::string& artifact) {
    ComparedPair pair = PairWith({BreakOf("p.f")});
    pair.module = module;
    pair.identity.artifact = artifact;
    return ReportOn({pair}, OneEntry("symbol: p.f, module: core")).passes;
  };
  EXPECT_TRUE(passes("core", ""));
  EXPECT_TRUE(passes("", "core_sjs1_3"));
  EXPECT_FALSE(passes("extra", "core_3"));
  EXPECT_FALSE(passes("", "core_extra_3"));
  EXPECT_FALSE(passes("", ""));
}

TEST(Gate, KeepsAnExemptionToItsScalaVersion) {
  const auto report_on = [](const std::string& scala, const std::string& wanted) {
    ComparedPair pair = PairWith({BreakOf("p.f")});
    pair.identity.scala_version = scala;
    return ReportOn({pair}, OneEntry("symbol: p.f, scala: " + wanted));
  };
  EXPECT_TRUE(report_on("2.13", "2.13").passes);
  EXPECT_TRUE(report_on("2.12", "2").passes);
  EXPECT_TRUE(report_on("3", "[2.12, 3]").passes);
  const Report other = report_on("2.13", "2.12");
  EXPECT_FALSE(other.passes);
  EXPECT_TRUE(other.unused.empty());
  EXPECT_THAT(RefusalOf([&] { report_on("2", "2.12"); }), HasSubstr("--scala-binary-version"));
  EXPECT_THAT(RefusalOf([&] { report_on("3", "3.3"); }), HasSubstr("binary version"));
}

TEST(Gate, FailsOnlyOnTheLevelsAskedFor) {
  const ComparedPair pair = PairWith({BreakOf("p.f", {Level::kTasty, Level::kSource})});
  const Report binary = ReportOn({pair}, "fail-on: binary\nversion-scheme: early-semver");
  EXPECT_TRUE(binary.passes);
  EXPECT_EQ(binary.required_bump, Bump::kPatch);
  EXPECT_EQ(binary.breaks.at(0).standing, Standing::kOutsideFailOn);
  const Report source = ReportOn({pair}, "fail-on: [binary, source]");
  EXPECT_FALSE(source.passes);
  EXPECT_EQ(source.required_bump, Bump::kMinor);

  ComparedPair unchecked = PairWith({});
  unchecked.checked = {Level::kSource};
  EXPECT_THAT(RefusalOf([&] { ReportOn({unchecked}, "fail-on: binary"); }),
              HasSubstr("nothing could fail"));
}

TEST(Gate, TakesTheSeverityOfARuleFromTheFile) {
  const ComparedPair pair = PairWith({BreakOf("p.f"), SomeHazard()});
  const Report warned = ReportOn({pair}, "rules: {missing-member: warning}");
  EXPECT_TRUE(warned.passes);
  EXPECT_EQ(warned.breaks.at(0).standing, Standing::kWarning);
  EXPECT_EQ(warned.required_bump, Bump::kPatch);

  const Report swapped =
      ReportOn({pair}, OneEntry("symbol: p.f") + "rules: {missing-member: off, new-case: error}");
  EXPECT_FALSE(swapped.passes);
  EXPECT_EQ(swapped.hazards.at(0).standing, Standing::kFails);
  EXPECT_TRUE(swapped.breaks.empty() && swapped.exempted.empty() && swapped.unused.empty());

  EXPECT_TRUE(
      ReportOn({PairWith({SomeHazard()})}, "fail-on-hazards: true\nrules: {new-case: warning}")
          .passes);
}

TEST(Gate, WarnsOnceOfManyUnusedExemptions) {
  const std::vector<Exemption> many(50, {.pattern = "p.gone", .file = "c.yml", .line = 2});
  EXPECT_THAT(Judge({PairWith({})}, many, {}, Today()).warnings,
              ElementsAre(HasSubstr("50 unused exemptions")));
}

ComparedPair RenamedAndNotImplicit() {
  return PairWith({FindingOf(
      "p.f", {Own("parameter-renamed", Level::kSource), Own("no-longer-implicit", Level::kSource),
              Consequence(Own("missing-member", Level::kTasty))})});
}

TEST(Gate, ExemptsOnlyItsOwnRuleUnderAWildcard) {
  const ComparedPair pair = RenamedAndNotImplicit();
  const Report partly = ReportOn({pair}, OneEntry("symbol: '**', rule: parameter-renamed"));
  EXPECT_EQ(partly.breaks.at(0).finding.rule->id, "no-longer-implicit");
  EXPECT_EQ(partly.breaks.at(0).finding.levels, (Levels{Level::kTasty, Level::kSource}));
  EXPECT_EQ(partly.exempted.at(0).reported.finding.rule->id, "parameter-renamed");
  EXPECT_TRUE(ReportOn({pair}, OneEntry("symbol: '**', rule: missing-member")).exempted.empty());

  EXPECT_TRUE(ReportOn({pair}, R"(exemptions:
- {symbol: p.*, rule: parameter-renamed, reason: A}
- {symbol: p.*, rule: no-longer-implicit, reason: B})")
                  .passes);
  for (const char* rule : {"parameter-renamed", "no-longer-implicit"}) {
    EXPECT_TRUE(ReportOn({pair}, OneEntry(Concat("symbol: p.f, rule: ", rule))).passes) << rule;
  }
}

TEST(Gate, DoesNotCallUnusedAnEntryForAFoldedBreak) {
  FoldedBreak nested = Consequence(Own("missing-class", Level::kSource));
  nested.subject.site = FullName::OfClass("p.Inner");
  const ComparedPair pair =
      PairWith({FindingOf("p.C", {Own("missing-class", Level::kSource), nested})});
  const Report report = ReportOn({pair}, OneEntry("symbol: p.Inner, rule: missing-class"));
  EXPECT_TRUE(report.unused.empty());
  EXPECT_FALSE(report.passes);
  EXPECT_EQ(ReportOn({pair}, OneEntry("symbol: p.Inner, rule: lost-parent")).unused.size(), 1);
}

TEST(Gate, LetsAnExactEntryNameABreakByWhatItsClassFileShows) {
  FoldedBreak unlinked = Own("missing-member", Level::kBinary);
  unlinked.link.kind = Link::Kind::kReference;
  const ComparedPair pair = PairWith({FindingOf("p.f", {unlinked})});
  EXPECT_TRUE(ReportOn({pair}, OneEntry("symbol: p.f, rule: bytecode-signature-changed")).passes);
  EXPECT_FALSE(ReportOn({pair}, OneEntry("symbol: p.*, rule: bytecode-signature-changed")).passes);
}

TEST(Gate, HidesNoBreakBehindTheSeverityOfAnotherRule) {
  for (const char* severity : {"off", "warning"}) {
    const std::string one = Concat("rules:\n  parameter-renamed: ", severity);
    const Report report = ReportOn({RenamedAndNotImplicit()}, one);
    EXPECT_FALSE(report.passes);
    EXPECT_EQ(report.breaks.at(0).finding.rule->id, "no-longer-implicit");
    EXPECT_TRUE(
        ReportOn({RenamedAndNotImplicit()}, Concat(one, "\n  no-longer-implicit: ", severity))
            .passes);
  }
}

TEST(Gate, FailsOnAnUnlikelyBreakOnlyOnRequest) {
  const ComparedPair pair =
      PairWith({FindingOf("p.f", {Rare(Own("parameter-renamed", Level::kSource))})});
  const Report usual = ReportOn({pair});
  EXPECT_TRUE(usual.passes && usual.breaks.empty());
  EXPECT_EQ(usual.unlikely.size(), 1);
  EXPECT_EQ(usual.required_bump, Bump::kPatch);
  for (const char* yaml :
       {"strict: true", "fail-on-hazards: true", "rules: {parameter-renamed: error}"}) {
    const Report strict = ReportOn({pair}, yaml);
    EXPECT_TRUE(!strict.passes && strict.unlikely.empty()) << yaml;
    EXPECT_EQ(strict.required_bump, Bump::kMinor) << yaml;
  }
  EXPECT_TRUE(ReportOn({pair}, OneEntry("symbol: p.f") + "fail-on-unused-exemptions: true").passes);
}

TEST(Gate, JudgesAMixedFindingByItsLikelyBreaks) {
  const ComparedPair pair =
      PairWith({FindingOf("p.f", {Rare(Own("result-type-changed", Level::kBinary)),
                                  Own("result-type-changed", Level::kSource)})});
  EXPECT_EQ(ReportOn({pair}).required_bump, Bump::kMinor);
  EXPECT_EQ(ReportOn({pair}, "strict: true").required_bump, Bump::kMajor);
  EXPECT_TRUE(ReportOn({pair}, "fail-on: binary").passes);
  const Report rest = ReportOn({pair}, OneEntry("symbol: p.f, level: source"));
  EXPECT_TRUE(rest.passes);
  EXPECT_EQ(rest.unlikely.size(), 1);
}

TEST(Gate, TakesAFilterForAnyProblemToCoverAllUnderItsName) {
  const ComparedPair pair = PairWith({SomeHazard()});
  for (const char* fields : {"mima: p.*, kind: Problem", "mima: p.*", "tasty-mima: p.*"}) {
    EXPECT_EQ(ReportOn({pair}, OneEntry(fields)).exempted.size(), 1) << fields;
  }
  for (const char* fields : {"mima: q.*, kind: Problem", "mima: p.*, kind: MissingClassProblem"}) {
    EXPECT_TRUE(ReportOn({pair}, OneEntry(fields)).exempted.empty()) << fields;
  }
}

}  // namespace
}  // namespace compat
