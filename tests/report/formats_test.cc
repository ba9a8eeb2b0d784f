#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>
#include <set>
#include <string>
#include <string_view>

#include "report/formats/render.h"
#include "report/log_commands.h"
#include "report/remarks.h"
#include "report/sample_report.h"

namespace compat {
namespace {

using ::nlohmann::json;
using ::testing::ContainsRegex;
using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::Field;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

constexpr const char* kAwkwardText = R"(<b x="'>&|%0A::,`\*]]></b>)";

json RenderedJson(const Report& report, Format format) {
  return json::parse(Render(report, format));
}

TEST(EveryFormat, LetsNoControlCharacterOrBadByteThrough) {
  Report report = ReportFullOf(std::string("a\x1b[2J\r\b\xC2\x9B\xFF\0z", 12));
  for (const bool fail_on_hazards : {false, true}) {
    report.fail_on_hazards = fail_on_hazards;
    for (const auto& [name, format] : kFormatNames) {
      const std::string_view forbidden("\x1b\r\b\x9B\xFF\0", 6);
      EXPECT_EQ(Render(report, format).find_first_of(forbidden), std::string::npos) << name;
    }
  }
}

TEST(JsonReport, KeepsTheContract) {
  Report report = SampleReport();
  report.breaks[0].finding.new_declaration.reset();
  report.breaks[0].aliases = {{TastyMimaProblem::kMissingTermMember, "a.b"}};
  json rendered = RenderedJson(report, Format::kJson);
  const json finding = json::parse(R"json({
    "rule": "missing-member", "levels": ["binary", "tasty"], "symbol": "acme.Parser.parse0",
    "message": "parse0 changed", "old": "def parse0(text: String): Tree", "new": null,
    "confirmed": true, "location": {"side": "old", "file": "src/Parser.scala", "line": 12},
    "aliases": [{"tool": "tasty-mima", "kind": "MissingTermMember", "name": "a.b"}]})json");
  for (const auto& each : finding.items()) {
    EXPECT_EQ(rendered["findings"][0].at(each.key()), each.value());
  }
  EXPECT_EQ(rendered["schema"], 1);
  EXPECT_EQ(rendered["compatible"], false);
  EXPECT_EQ(rendered["required_bump"], "major");
  EXPECT_EQ(rendered["hazards"], json::array());
  EXPECT_EQ(rendered["exempted"], json::array());
}

TEST(JsonReport, GivesBackAnyText) {
  const std::string text = Concat(kAwkwardText, "\n\t\x1b é 😀");
  EXPECT_EQ(RenderedJson(ReportFullOf(text), Format::kJson)["exempted"][0]["reason"], text);
  EXPECT_EQ(RenderedJson(ReportFullOf("\xFF"), Format::kJson)["findings"][0]["symbol"], "\uFFFD");
}

TEST(EveryFormat, LetsNoNameStartACommandInAJobsLog) {
  for (const char* name : {"::error::x", "\u2003::add-mask::x", "a##[error]x", "##vso[task.x]"}) {
    for (const auto& [format_name, format] : kFormatNames) {
      if (format == Format::kGithub) continue;
      const std::string text = Render(ReportFullOf(name), format);
      EXPECT_THAT(text, Not(ContainsRegex("(^|\n)[^!-~]*::|##[a-z]*\\["))) << format_name;
    }
    EXPECT_EQ(RenderedJson(ReportFullOf(name), Format::kJson)["findings"][0]["symbol"], name);
  }
  EXPECT_EQ(WithoutLogCommands("a :: b\n  \x1b[1m::c\n## d"), "a :: b\n  \x1b[1m\\u003a:c\n## d");
}

TEST(Remarks, OnlyWhatFailsTheGateIsAnError) {
  Report report = SampleReport(2, 1);
  report.breaks[0].standing = Standing::kAllowedByVersion;
  report.breaks[1].standing = Standing::kOutsideFailOn;
  report.hazards[0].standing = Standing::kFails;
  report.unlikely = {SampleFinding("odd")};
  report.unlikely[0].standing = Standing::kWarning;
  using enum Remark::Weight;
  const auto weight = [](Remark::Weight each) { return Field(&Remark::weight, each); };
  EXPECT_THAT(RemarksOf(report), ElementsAre(weight(kFailsGate), weight(kWarning), weight(kWarning),
                                             weight(kUnlikely)));
  EXPECT_EQ(RemarksOf(report)[0].rule, &kSampleHazard);
  report.passes = true;
  EXPECT_THAT(RemarksOf(report), Each(Not(weight(kFailsGate))));
}

TEST(Remarks, FingerprintsAreDistinctAndOutlastMovedLines) {
  Report report = SampleReport();
  const std::string first = RemarksOf(report)[0].fingerprint;
  report.breaks[0].finding.location.line = 99;
  report.breaks = {SampleFinding("other"), report.breaks[0], report.breaks[0]};
  EXPECT_EQ(RemarksOf(report)[1].fingerprint, first);
  EXPECT_NE(RemarksOf(report)[2].fingerprint, first);
}

TEST(SarifReport, EscapesPlaceholdersLinksAndPaths) {
  Report report = SampleReport();
  report.breaks[0].finding.old_declaration = "def f[A](a): B {0}";
  report.breaks[0].finding.location.file = "my src/é:%.scala";
  json result = RenderedJson(report, Format::kSarif)["runs"][0]["results"][0];
  EXPECT_THAT(result["message"]["text"].get<std::string>(), HasSubstr("def f[A] (a): B {{0}}"));
  EXPECT_EQ(result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"],
            "my%20src/%C3%A9%3A%25.scala");
}

TEST(SarifReport, DescribesEveryRuleAndHasNoExemptedFinding) {
  json run = RenderedJson(ReportFullOf("x"), Format::kSarif)["runs"][0];
  EXPECT_EQ(run["tool"]["driver"]["rules"].size(), 5U);
  for (const json& rule : run["tool"]["driver"]["rules"]) {
    for (const char* key : {"shortDescription", "fullDescription", "help"}) {
      EXPECT_NE(rule.at(key).at("text"), "") << rule["id"];
    }
  }
  Report report = SampleReport(0);
  report.exempted = {{SampleFinding("gone"), "Planned", "c.yml:2"}};
  EXPECT_EQ(RenderedJson(report, Format::kSarif)["runs"][0]["results"], json::array());
}

TEST(SarifReport, IsCutToGithubsLimitsButKeepsWhatFailsTheGate) {
  Report report = SampleReport(3, 1);
  for (ReportedFinding& each : report.breaks) {
    each.standing = Standing::kWarning;
    each.finding.notes = {std::string(3'100'000, 'x')};
  }
  report.hazards[0].standing = Standing::kFails;
  const std::string log = Render(report, Format::kSarif);
  EXPECT_LT(log.size(), 10'000'000U);
  EXPECT_TRUE(Contains(log, "1 more result is left out"));
  EXPECT_TRUE(Contains(log, "old0 changed"));
}

TEST(GitlabReport, HasAPathAndALineEvenWhenTheyAreUnknown) {
  Report report = SampleReport();
  report.breaks[0].finding.location = {};
  EXPECT_EQ(RenderedJson(report, Format::kGitlab)[0]["location"],
            json::parse(R"({"path": "new.jar", "lines": {"begin": 1}})"));
  EXPECT_EQ(RenderedJson(SampleReport(0), Format::kGitlab), json::array());
}

TEST(GithubReport, KeepsEachCommandOnOneLine) {
  Report report = SampleReport(0);
  report.passes = false;
  report.breaks = {SampleFinding("::,%\n::error")};
  const std::string commands = Render(report, Format::kGithub);
  EXPECT_THAT(commands, StartsWith("::error file=src/Parser.scala,line=12,title=missing-member%3A "
                                   "acme.Parser.%3A%3A%2C%25\\u000a%3A%3Aerror(String)::acme."));
  EXPECT_EQ(std::ranges::count(commands, '\n'), 2);
}

TEST(JunitReport, CountsItsCasesAndGivesBackAnyText) {
  pugi::xml_document xml;
  ASSERT_TRUE(xml.load_string(Render(ReportFullOf(kAwkwardText), Format::kJunit).c_str()));
  const pugi::xml_node suite = xml.child("testsuites").child("testsuite");
  EXPECT_EQ(suite.attribute("tests").as_uint(), suite.select_nodes("testcase").size());
  EXPECT_EQ(suite.attribute("failures").as_uint(), suite.select_nodes("testcase/failure").size());
  EXPECT_EQ(suite.attribute("failures").as_uint(),
            3U);  // The break, the version, the unused entry.
  EXPECT_STREQ(suite.select_node("testcase/skipped/@message").attribute().value(), kAwkwardText);
  EXPECT_TRUE(xml.select_nodes("//b").empty());
}

TEST(JunitReport, GivesNoTwoCasesOneName) {
  Report report = SampleReport(0);
  for (const char* name : {"a", "a", "a (2)", "a", "\xFF", "\xFE"}) {
    report.breaks.push_back(SampleFinding(name));
    report.breaks.back().finding.signature.clear();
  }
  report.exempted = {{report.breaks[0], "One level only", "c.yml:2"}};
  pugi::xml_document xml;
  ASSERT_TRUE(xml.load_string(Render(report, Format::kJunit).c_str()));
  std::set<std::string> names;
  for (const auto& name : xml.select_nodes("//testcase/@name"))
    names.insert(name.attribute().value());
  EXPECT_EQ(names.size(), 7U);
}

TEST(JunitReport, HasOnePassingCaseWhenThereIsNothingToSay) {
  EXPECT_THAT(Render(SampleReport(0), Format::kJunit), HasSubstr(R"(tests="1" failures="0")"));
}

TEST(HtmlReport, MarksWhatChangedAndMakesNoTagOfText) {
  EXPECT_THAT(Render(SampleReport(), Format::kHtml), HasSubstr("<mark>, strict: Boolean</mark>"));
  EXPECT_THAT(Render(ReportFullOf(kAwkwardText), Format::kHtml), Not(HasSubstr("<b x")));
}

TEST(MarkdownReport, IsCutToGithubsLimitWithACountOfTheRest) {
  Report report = SampleReport(5000, 7);
  EXPECT_LT(Render(report, Format::kMarkdown).size(), 4'000U);
  report.expand = true;
  const std::string comment = Render(report, Format::kMarkdown);
  EXPECT_LE(comment.size(), 65'536U);
  EXPECT_GT(comment.size(), 60'000U);
  size_t shown = 0;
  while (Contains(comment, Concat("parse", shown, "` changed"))) ++shown;
  EXPECT_THAT(comment, HasSubstr(Concat(5007 - shown, " more findings")));
  EXPECT_LE(Render(ReportFullOf(std::string(70'000, 'x')), Format::kMarkdown).size(), 65'536U);
}

TEST(MarkdownReport, NotifiesNobodyAndFencesBackticks) {
  Report report = SampleReport();
  report.breaks[0].finding.message = "is now @deprecated";
  report.breaks[0].finding.symbol = "`a b`";
  report.breaks[0].finding.old_declaration = "```";
  const std::string comment = Render(report, Format::kMarkdown);
  EXPECT_THAT(comment, Not(HasSubstr("@deprecated")));
  EXPECT_THAT(comment, HasSubstr("\n`` `a b` ``: "));
  EXPECT_THAT(comment, HasSubstr("\n````diff\n- ```\n"));
}

}  // namespace
}  // namespace compat
