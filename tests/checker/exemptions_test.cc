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

TEST(Exemptions, ExemptsOnlyWhatEveryFieldMatches) {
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

TEST(Exemptions, ExemptsLevelByLevel) {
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

TEST(Exemptions, ReportsWhatHasExpired) {
  const Report report =
      ReportOn({PairWith({BreakOf("p.f")})}, OneEntry("symbol: p.f, until: 2030-06-14"));
  EXPECT_FALSE(report.passes);
  EXPECT_EQ(report.expired.at(0).until, "2030-06-14");
  EXPECT_TRUE(report.unused.empty());
}

TEST(Exemptions, DoesNotGuessTheOldVersion) {
  EXPECT_THAT(RefusalOf([] {
                ReportOn({PairWith({BreakOf("p.f")}, "")}, OneEntry("symbol: p.f, until: 1.0"));
              }),
              HasSubstr("--old-version"));
  EXPECT_THAT(RefusalOf([] { ReportOn({PairWith({}, "1.0", "")}, "version-scheme: pvp"); }),
              HasSubstr("--new-version"));
}

TEST(Exemptions, CallsUnusedOnlyWhatCouldHaveMatched) {
  ComparedPair pair = PairWith({});
  pair.checked = {Level::kBinary};
  const std::string strict = "fail-on-unused-exemptions: true";
  EXPECT_TRUE(ReportOn({pair}, OneEntry("symbol: p.f")).passes);
  EXPECT_FALSE(ReportOn({pair}, OneEntry("symbol: p.f") + strict).passes);
  EXPECT_TRUE(ReportOn({pair}, OneEntry("symbol: p.f, level: tasty") + strict).passes);
  EXPECT_TRUE(ReportOn({pair}, OneEntry("symbol: p.f, direction: forward") + strict).passes);
}

TEST(Exemptions, CallsExpiredOnlyWhatCoversNoBaseline) {
  const std::string entry = OneEntry("symbol: p.f, until: 1.0.0");
  const ComparedPair latest = PairWith({}, "1.1.0", "1.2.0");
  EXPECT_TRUE(ReportOn({latest, PairWith({BreakOf("p.f")})}, entry).expired.empty());
  EXPECT_EQ(ReportOn({latest}, entry).expired.size(), 1);

  const Report history = ReportOn({latest}, OneEntry("mima: p.f, until: 1.0.0"));
  EXPECT_TRUE(history.expired.empty() && history.unused.empty());
}

TEST(Exemptions, KeepsAnExemptionInItsModule) {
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

TEST(Exemptions, KeepsAnExemptionToItsScalaVersion) {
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

TEST(Exemptions, WarnsOnceOfManyUnusedExemptions) {
  const std::vector<Exemption> many(50, {.pattern = "p.gone", .file = "c.yml", .line = 2});
  EXPECT_THAT(Judge({PairWith({})}, many, {}, Today()).warnings,
              ElementsAre(HasSubstr("50 unused exemptions")));
}

TEST(Exemptions, ExemptsOnlyItsOwnRuleUnderAWildcard) {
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

TEST(Exemptions, DoesNotCallUnusedAnEntryForAFoldedBreak) {
  FoldedBreak nested = Consequence(Own("missing-class", Level::kSource));
  nested.subject.site = FullName::OfClass("p.Inner");
  const ComparedPair pair =
      PairWith({FindingOf("p.C", {Own("missing-class", Level::kSource), nested})});
  const Report report = ReportOn({pair}, OneEntry("symbol: p.Inner, rule: missing-class"));
  EXPECT_TRUE(report.unused.empty());
  EXPECT_FALSE(report.passes);
  EXPECT_EQ(ReportOn({pair}, OneEntry("symbol: p.Inner, rule: lost-parent")).unused.size(), 1);
}

TEST(Exemptions, LetsAnExactEntryNameABreakByWhatItsClassFileShows) {
  FoldedBreak unlinked = Own("missing-member", Level::kBinary);
  unlinked.link.kind = Link::Kind::kReference;
  const ComparedPair pair = PairWith({FindingOf("p.f", {unlinked})});
  EXPECT_TRUE(ReportOn({pair}, OneEntry("symbol: p.f, rule: bytecode-signature-changed")).passes);
  EXPECT_FALSE(ReportOn({pair}, OneEntry("symbol: p.*, rule: bytecode-signature-changed")).passes);
}

TEST(Exemptions, TakesAFilterForAnyProblemToCoverAllUnderItsName) {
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
