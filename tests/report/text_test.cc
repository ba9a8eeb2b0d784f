#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "apimodel/model_builder.h"
#include "report/api_listing.h"
#include "report/changed_parts.h"
#include "report/formats/render.h"
#include "report/printable.h"
#include "report/rule_manual.h"
#include "report/sample_report.h"

namespace compat {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;

TEST(TextReport, AnswersFirstAndExplainsLikeFindingsOnce) {
  EXPECT_EQ(Render(SampleReport(5), Format::kText), R"(Not compatible: old.jar -> new.jar
5 changes can break compiled code. They can also break clients' inline code.

  changes  can break      cause
        5  compiled code  Parser.parse0 changed, and 4 like it in Parser

5 breaking changes, 0 hazards, 0 exempted, in 214 classes. To accept them: --write-exemptions compat-check.yml
0 additions, 0 new deprecations. Required version bump: major.
Checked: binary (compiled code), tasty (clients' inline code), source (recompilation).

== Breaking changes (5)

acme.Parser.parse0 changed
  src/Parser.scala:12  missing-member  [binary, tasty]
  - def parse0(text: String): Tree
  + def parse0(text: String, strict: Boolean): Tree
  Callers fail. Keep it.
  4 more like it:
    acme.Parser.parse1 changed  src/Parser.scala:12
      - def parse1(text: String): Tree
      + def parse1(text: String, strict: Boolean): Tree
    acme.Parser.parse2 changed  src/Parser.scala:12
      - def parse2(text: String): Tree
      + def parse2(text: String, strict: Boolean): Tree
    also Parser.parse3, Parser.parse4

Not compatible. 5 changes can break compiled code. They can also break clients' inline code.
)");
}

TEST(TextReport, ShowsAllOfALargeGroupOnlyOnRequest) {
  Report report = SampleReport(500);
  const std::string text = Render(report, Format::kText);
  EXPECT_LT(std::ranges::count(text, '\n'), 35);
  EXPECT_THAT(text, ContainsRegex("and 4[0-9][0-9] more, which --expand shows"));
  report.expand = true;
  EXPECT_THAT(Render(report, Format::kText), HasSubstr("- def parse499("));
}

TEST(TextReport, ShowsTheWorstKindsOfALargeCauseAndCountsTheRest) {
  Report report = SampleReport(9);
  for (ReportedFinding& each : report.breaks) {
    each.finding.message = "changed " + each.finding.symbol;
    each.dependency_change = "dep went from 1 to 2";
  }
  EXPECT_THAT(Render(report, Format::kText), HasSubstr("\n  and 4 more, which --expand shows\n"));
  EXPECT_THAT(Render(report, Format::kMarkdown), HasSubstr("And 4 more"));
  report.breaks[0].finding.breaks = {{{.rule = &kSampleBreak, .level = Level::kSource}}};
  EXPECT_THAT(Render(report, Format::kJson),
              HasSubstr("Stay on the old version of the dependency"));
  EXPECT_THAT(Render(report, Format::kHtml), HasSubstr("acme.Parser.parse8"));
}

TEST(TextReport, SaysWhoIsHit) {
  Report report = SampleReport();
  report.clients = {"app.jar", "idle.jar"};
  report.breaks[0].used_by = {{"app.jar", "app.Main.run", "call", {"Main.scala", 3}}};
  report.unaffected = {SampleFinding("other")};
  const std::string text = Render(report, Format::kText);
  EXPECT_THAT(text, HasSubstr("1  app.jar   Parser.parse0 changed\n     0  idle.jar  nothing\n"));
  EXPECT_THAT(text, HasSubstr("Used by app.jar: app.Main.run (call) at Main.scala:3\n"));
  EXPECT_THAT(text, HasSubstr("1 other break hits only other clients."));
}

TEST(TextReport, LeavesOutTheUnchangedMiddleOfALongDeclaration) {
  Report report = SampleReport();
  std::string head = "def f(";
  for (int i = 0; i < 20; ++i) Append(head, 'p', i, ": Int, ");
  report.breaks[0].finding.old_declaration = head + "last: Int): Int";
  report.breaks[0].finding.new_declaration = head + "last: Long): Int";
  EXPECT_THAT(Render(report, Format::kText),
              HasSubstr("+ def f(p0: Int, p1: Int, /* ... */, p18: Int, "
                        "p19: Int, last: Long): Int\n"));
}

TEST(TextReport, HazardsTakeAFewLinesUnlessTheyFailTheGate) {
  Report report = SampleReport(1, 500);
  const std::string brief = Render(report, Format::kText);
  EXPECT_LT(std::ranges::count(brief, '\n'), 30);
  EXPECT_THAT(brief, HasSubstr("and 495 more"));
  EXPECT_THAT(brief, HasSubstr("500 new deprecations"));
  EXPECT_THAT(brief, HasSubstr("1 breaking change, 0 hazards"));
  for (ReportedFinding& each : report.hazards) each.standing = Standing::kFails;
  EXPECT_THAT(Render(report, Format::kText), HasSubstr("- def old0("));
}

TEST(TextReport, SaysWhatItCouldNotCheckOrConfirm) {
  Report report = SampleReport();
  report.checked.Remove(Level::kTasty);
  report.unchecked = {{Level::kTasty, "Scala 2 has no TASTy"}};
  report.missing_classes = report.breaks[0].finding.doubts.missing = {"dep.Base"};
  const std::string text = Render(report, Format::kText);
  EXPECT_THAT(text, HasSubstr("Not checked: tasty (Scala 2 has no TASTy)."));
  EXPECT_THAT(text, HasSubstr("  Unconfirmed: could not find dep.Base.\n"));
  EXPECT_THAT(text, HasSubstr("dep.Base. Supply it with --classpath.\n"));
}

TEST(TextReport, ShowsReasonsExpiryAndTheVersionThatWouldPass) {
  Report report = SampleReport();
  report.exempted = {{SampleFinding("gone"), "No known\ncallers.\n", "c.yml:2"}};
  report.expired = {{"acme.Parser.*", "", "2020-01-01", "c.yml", 5}};
  report.versions = {{"early-semver", "1.0.0", "1.1.0", false, "2.0.0"}};
  const std::string text = Render(report, Format::kText);
  EXPECT_THAT(text, HasSubstr("  No known callers.\n    acme.Parser.gone changed  c.yml:2\n"));
  EXPECT_THAT(text, HasSubstr("c.yml:5: The exemption for acme.Parser.* has expired"));
  EXPECT_THAT(text, HasSubstr("The smallest version that does is 2.0.0."));
}

TEST(TextReport, HasColourOnlyOnRequestAndStressesWhatChanged) {
  EXPECT_THAT(Render(SampleReport(), Format::kText), Not(HasSubstr("\x1b")));
  EXPECT_THAT(Render(SampleReport(), Format::kText, Color::kOn),
              HasSubstr("\x1b[32;1;4m, strict: Boolean\x1b[0m"));
}

TEST(Printable, SpellsWhatATerminalWouldObeyAndMendsBadUtf8) {
  for (const auto& [text, shown] : std::vector<std::pair<std::string_view, std::string_view>>{
           {"größe → 😀", "größe → 😀"},
           {"\x1b[2J\r\n\x7f", R"(\u001b[2J\u000d\u000a\u007f)"},
           {"\xC2\x9B", R"(\u009b)"},
           {"\xE2\x80\xAE\xE2\x80\xAC", R"(\u202e\u202c)"},
           {"\xFF.", "\uFFFD."},
           {"\xE2\x82", "\uFFFD\uFFFD"},
           {"\xC0\x80", "\uFFFD\uFFFD"},
           {"\xED\xA0\x80", "\uFFFD\uFFFD\uFFFD"},
       }) {
    EXPECT_EQ(Printable(text), shown);
  }
}

TEST(ChangedParts, MarksWholeTokens) {
  const auto marked = [](std::string_view text, std::string_view other) {
    return Join(ChangedParts(text, other), "", [](const Stretch& stretch) {
      return stretch.is_changed ? Concat('<', stretch.text, '>') : Concat(stretch.text);
    });
  };
  EXPECT_EQ(marked("def f(a: Int, b: X): Int", "def f(a: Into, b: X): Long"),
            "def f(a: <Int>, b: X): <Int>");
  EXPECT_EQ(marked("final class A", "class A"), "<final >class A");
  EXPECT_EQ(marked("class A", "final class A"), "class A");
  EXPECT_EQ(marked("a a", "a"), "a< a>");
  const std::string wide(1000, ',');
  EXPECT_EQ(marked("(a" + wide + "a)", "(b" + wide + "b)"), "(<a" + wide + "a>)");
}

TEST(Abridged, KeepsBracketsMatched) {
  std::string list = "a0";
  for (int i = 1; i < 30; ++i) Append(list, ", a", i);
  const std::string start = Concat("def aLongEnoughName[A, B, C](", list, "): ");
  EXPECT_EQ(Abridged(start + "Int", start + "Long"),
            "def aLongEnoughName[A, B, C](a0, /* ... */, a26, a27, a28, a29): Int");
}

TEST(ApiListing, NestsClassesAndHidesWhatIsPrivateUnlessAsked) {
  const Model model(R"(
    object B { class Inner { abstract def f: Int }  private def secret: Int }
    private class Hidden
    package a  trait A)");
  EXPECT_EQ(RenderApi(model, {}), R"(package a

trait A

package p

object B:
  class Inner:
    def f: Int  // abstract
)");
  EXPECT_THAT(RenderApi(model, {.all = true}), HasSubstr("  private def secret: Int\n"));
  EXPECT_THAT(RenderApi(model, {.all = true}), HasSubstr("private class Hidden\n"));
  EXPECT_THAT(RenderApi(model, {.hashes = true}), ContainsRegex("trait A  // [0-9a-f]{16}\n"));
}

TEST(ApiListing, HasWhatIsPrivateToThePackageOnlyIfItLeaks) {
  const Model model(R"(
    class Database { def cursor: Cursor }
    private[p] class Cursor { def next: Int }
    private[p] class Engine { def start: Int })");
  const std::string listing = RenderApi(model, {});
  EXPECT_THAT(listing, HasSubstr("private[p] class Cursor:\n  def next: Int\n"));
  EXPECT_THAT(listing, Not(HasSubstr("Engine")));
}

TEST(RuleManual, ListsAndExplains) {
  const std::array rules = {&kSampleBreak, &kSampleHazard};
  EXPECT_EQ(RenderRuleList(rules),
            "missing-member    binary, tasty, source  A member is gone.\n"
            "newly-deprecated  hazard                 It is now @deprecated.\n");
  EXPECT_THAT(RenderRuleExplanation(kSampleBreak),
              HasSubstr("Remedy: Keep it.\n\nBefore:\n    class A:\n      def f = 1\n\nAfter:\n"));
  EXPECT_THAT(RenderRuleReference(rules),
              HasSubstr("```scala\n// Before\nclass A:\n  def f = 1\n"));
}

TEST(RuleManual, KeepsCodeAsCodeInTheReference) {
  Rule rule = kSampleBreak;
  rule.remedy = "Write `A <: B`, not A <: C.";
  EXPECT_THAT(RenderRuleReference(std::array{&rule}), HasSubstr("Write `A <: B`, not A &lt;: C."));
}

}  // namespace
}  // namespace compat
