#include "checker/gate/gate.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <vector>

#include "made_up_pairs.h"
#include "refusal.h"

namespace compat {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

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

TEST(Gate, JudgesAFindingWithoutBreaksAsAWhole) {
  ComparedPair pair = PairWith({BreakOf("p.f", {Level::kBinary})});
  pair.findings[0].finding.breaks.clear();
  EXPECT_FALSE(ReportOn({pair}).passes);
  EXPECT_EQ(ReportOn({pair}, OneEntry("symbol: p.f")).exempted.at(0).reason, "R");
  EXPECT_EQ(ReportOn({pair}, "rules: {missing-member: warning}").breaks.at(0).standing,
            Standing::kWarning);
  EXPECT_TRUE(ReportOn({pair}, "rules: {missing-member: off}").breaks.empty());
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

}  // namespace
}  // namespace compat
