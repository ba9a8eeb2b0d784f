#include "report/cause_groups.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <utility>
#include <vector>

#include "report/cause_search.h"
#include "report/changes.h"
#include "report/groups.h"
#include "report/sample_report.h"
#include "report/summary.h"

namespace compat {
namespace {

using ::testing::ElementsAre;

constexpr Rule kReshaped{.id = "type-parameters-changed"};
constexpr Levels kBinary = {Level::kBinary};
constexpr Levels kSource = {Level::kSource};

// Of `acme.Owner.name`, or of the class itself.
ReportedFinding Found(const std::string& owner, const std::string& name, const std::string& what,
                      Levels levels = kBinary) {
  ReportedFinding reported = SampleFinding(name);
  Finding& finding = reported.finding;
  finding.owner = "acme." + owner;
  finding.symbol = name.empty() ? finding.owner : Concat(finding.owner, '.', name);
  finding.message = Concat(name.empty() ? owner : name, ' ', what);
  finding.levels = levels;
  return reported;
}

std::vector<std::string> Rows(const std::vector<ReportedFinding>& findings) {
  std::vector<std::string> rows;
  for (const CauseGroup& group : CauseGroupsOf(AddressesOf(findings))) {
    rows.push_back(Concat(group.size(), ' ', group.Title()));
  }
  return rows;
}

TEST(CauseGroups, TheWorstComeFirstHoweverFewTheyAre) {
  std::vector findings = {
      Found("A", "f", "has a renamed parameter: a is now b", kSource),
      Found("A", "g", "has a renamed parameter: c is now d", kSource),
      Found("B", "h", "has a new parameter"),
      Found("Z", "y", "was removed"),
      Found("Z", "z", "has a renamed parameter: e is now f"),
  };
  findings[2].standing = Standing::kWarning;
  EXPECT_THAT(Rows(findings),
              ElementsAre("1 Z.y was removed", "1 Z.z has a renamed parameter: e is now f",
                          "2 A.f has a renamed parameter: a is now b, and 1 like it in A",
                          "1 B.h has a new parameter"));
}

TEST(CauseGroups, ANewParentFromADependencyTakesOnlyItsOwnClasses) {
  std::vector findings = {Found("A", "", "no longer extends V3"), Found("A", "f", "was removed"),
                          Found("B", "", "no longer extends V3"), Found("C", "f", "was removed")};
  findings[0].finding.outline.foreign_parent_swap = "V3 became V4";
  findings[2].finding.outline.foreign_parent_swap = "V3 became V4";
  EXPECT_THAT(
      Rows(findings),
      ElementsAre("3 a dependency's V3 became V4 as the parent of 2 classes", "1 C.f was removed"));
  findings[2].finding.outline.foreign_parent_package =
      findings[0].finding.outline.foreign_parent_package = findings[3].finding.package = "dep";
  findings[3].dependency_change = "dep went from 3 to 4";
  EXPECT_EQ(Rows(findings)[0],
            "3 dep went from 3 to 4, and its V3 became V4 as the parent of 2 classes");
}

TEST(CauseGroups, AReshapedTypeTakesTheSignaturesThatMentionIt) {
  std::vector findings = {Found("A", "f", "has another type"), Found("Box", "", "lost T"),
                          Found("Box", "get", "has another type"),
                          Found("Box", "old", "was removed")};
  findings[0].finding.outline.swaps = {{"acme.Box", "Box lost a type parameter"}};
  findings[1].finding.rule = &kReshaped;
  findings[3].finding.new_declaration.reset();
  EXPECT_THAT(Rows(findings),
              ElementsAre("3 Box lost T, and declarations follow it", "1 Box.old was removed"));
}

TEST(CauseGroups, OneReplacedTypeOrOneDependencyIsOneCause) {
  std::vector findings = {Found("A", "f", "has another type"),
                          Found("B", "g", "changes the type of x"),
                          Found("C", "h", "has another type"), Found("D", "i", "was removed")};
  for (ReportedFinding& each : findings)
    each.finding.outline.swaps = {{"x.Seq", "Seq became List"}};
  findings[3].dependency_change = "x went from 1 to 2";
  EXPECT_THAT(Rows(findings),
              ElementsAre("3 Seq became List in 3 declarations", "1 x went from 1 to 2"));
}

TEST(Answer, SaysThatCodeKeepsWorkingOnlyIfThatIsKnown) {
  Report report = SampleReport(0);
  EXPECT_EQ(Answer(report), "Compiled code keeps working. Source code keeps compiling.");
  report.breaks = {Found("A", "f", "changed", kSource), Found("A", "g", "changed", kSource)};
  EXPECT_EQ(Answer(report), "Compiled code keeps working. 2 changes can break recompilation.");
  report.exempted = {{Found("A", "h", "was removed"), "", ""}};
  report.unlikely = {std::exchange(report.breaks, {}).front()};
  EXPECT_EQ(Answer(report),
            "Compiled code keeps working, apart from 1 exempted change. "
            "Source code keeps compiling, apart from 1 unlikely break.");
  report.checked = {Level::kTasty};
  EXPECT_EQ(Answer(report), "Compiled code was not checked. Recompilation was not checked.");
  report.checks_backward = false;
  EXPECT_THAT(Answer(report),
              testing::StartsWith("Nothing breaks code that is built against the new"));
}

TEST(Changes, ListsThePublicApiByPackage) {
  Report report = SampleReport(1, 1);
  report.hazards[0].finding.outline.deprecation_message = "Use `b`";
  report.hazards[0].finding.outline.deprecated_since = "1.1";
  report.exempted = {{SampleFinding("gone"), "Planned", ""}};
  report.exempted[0].reported.finding.new_declaration.reset();
  report.unlikely = {SampleFinding("leaked")};
  report.unlikely[0].finding.outline.public_name = {};
  report.additions = {{"acme.io.File", "class File", "acme.io"},
                      {"acme.Secret", "", "acme", false}};
  EXPECT_EQ(RenderChanges(report), R"(## API changes

From `old.jar` to `new.jar`.

### `acme`

#### Deprecated

- `Parser.old0(String)` (since 1.1): Use `b`

#### Changed

- `Parser.parse0` changed
  - was `def parse0(text: String): Tree`
  - now `def parse0(text: String, strict: Boolean): Tree`

#### Removed

- `Parser.gone(String)`

### `acme.io`

#### Added

- `File`: `class File`
)");
}

}  // namespace
}  // namespace compat
