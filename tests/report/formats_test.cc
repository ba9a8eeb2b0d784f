#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>
#include <string>
#include <string_view>

#include "report/formats/render.h"
#include "report/remarks.h"
#include "report/sample_report.h"

namespace compat {
namespace {

using ::nlohmann::json;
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
  report.breaks[0].finding.aliases = {{Alias::Tool::kTastyMima, "MissingTermMember", "a.b"}};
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

TEST(Remarks, ABreakThatTheVersionAllowsIsOnlyAWarning) {
  Report report = SampleReport(1, 1);
  report.versions = {{"pvp", "1.0.0", "2.0.0", true}};
  report.fail_on_hazards = true;
  const auto remarks = RemarksOf(report);
  ASSERT_EQ(remarks.size(), 2U);
  EXPECT_EQ(remarks[0].id, "newly-deprecated");
  EXPECT_EQ(remarks[0].weight, Remark::Weight::kFailsGate);
  EXPECT_EQ(remarks[1].weight, Remark::Weight::kWarning);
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

TEST(JunitReport, HasOnePassingCaseWhenThereIsNothingToSay) {
  EXPECT_THAT(Render(SampleReport(0), Format::kJunit), HasSubstr(R"(tests="1" failures="0")"));
}

TEST(HtmlReport, MarksWhatChangedAndMakesNoTagOfText) {
  EXPECT_THAT(Render(SampleReport(), Format::kHtml), HasSubstr("<mark>, strict: Boolean</mark>"));
  EXPECT_THAT(Render(ReportFullOf(kAwkwardText), Format::kHtml), Not(HasSubstr("<b x")));
}

TEST(MarkdownReport, IsCutToGithubsLimitWithACountOfTheRest) {
  const std::string comment = Render(SampleReport(5000, 7), Format::kMarkdown);
  EXPECT_LE(comment.size(), 65'536U);
  EXPECT_GT(comment.size(), 60'000U);
  size_t shown = 0;
  while (Contains(comment, Concat("parse", shown, " changed"))) ++shown;
  EXPECT_THAT(comment, HasSubstr(Concat(5000 - shown, " more breaking changes, 7 more hazards")));
  EXPECT_LE(Render(ReportFullOf(std::string(70'000, 'x')), Format::kMarkdown).size(), 65'536U);
}

TEST(MarkdownReport, NotifiesNobodyAndFencesBackticks) {
  Report report = SampleReport();
  report.breaks[0].finding.message = "is now @deprecated";
  report.breaks[0].finding.owner = "`a b`";
  report.breaks[0].finding.old_declaration = "```";
  const std::string comment = Render(report, Format::kMarkdown);
  EXPECT_THAT(comment, Not(HasSubstr("@deprecated")));
  EXPECT_THAT(comment, HasSubstr("### `` `a b` ``\n"));
  EXPECT_THAT(comment, HasSubstr("\n````diff\n- ```\n"));
}

}  // namespace
}  // namespace compat
