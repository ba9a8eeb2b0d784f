#include "findings/finding.h"

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "gmock/gmock.h"
#include "gtest/gtest.h"

namespace compat {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

const Rule kRetyped{.id = "retyped"};
const Rule kRenamed{.id = "renamed"};
const Rule kRisky{.id = "risky", .severity = Severity::kHazard};

FoldedBreak BreakOf(const Rule& rule, Level level, std::vector<std::string> missing = {}) {
  FoldedBreak made;
  made.rule = &rule;
  made.level = level;
  made.what = "was " + std::string(rule.id);
  made.doubts.missing = std::move(missing);
  return made;
}

Finding FindingOf(std::vector<FoldedBreak> breaks) {
  Finding finding;
  finding.rule = breaks.front().rule;
  finding.name = "f";
  finding.message = "f " + breaks.front().what;
  finding.breaks = std::move(breaks);
  SumUp(finding);
  return finding;
}

std::optional<Finding> AtLevel(const Finding& finding, Level level) {
  return Narrowed(finding, [&](const FoldedBreak& each) { return each.level == level; });
}

TEST(NarrowedTest, KeepsItsRuleWhileOneOfItsBreaksIsLeft) {
  const Finding whole =
      FindingOf({BreakOf(kRetyped, Level::kTasty), BreakOf(kRenamed, Level::kSource),
                 BreakOf(kRetyped, Level::kSource)});
  const Finding source = AtLevel(whole, Level::kSource).value_or(Finding{});
  EXPECT_EQ(source.message, "f was retyped");
  EXPECT_EQ(source.levels, Levels{Level::kSource});
  EXPECT_THAT(source.notes, ElementsAre("Also: f was renamed."));
  EXPECT_THAT(AtLevel(whole, Level::kTasty).value_or(whole).notes, IsEmpty());
  EXPECT_FALSE(AtLevel(whole, Level::kBinary));
}

TEST(NarrowedTest, TakesTheRuleAndMessageOfWhatIsLeft) {
  const Finding whole =
      FindingOf({BreakOf(kRetyped, Level::kTasty), BreakOf(kRenamed, Level::kSource)});
  const Finding source = AtLevel(whole, Level::kSource).value_or(whole);
  EXPECT_EQ(source.rule, &kRenamed);
  EXPECT_EQ(source.message, "f was renamed");
  EXPECT_THAT(source.notes, IsEmpty());
}

TEST(NarrowedTest, AConsequenceStillNamesItsCause) {
  FoldedBreak consequence = BreakOf(kRenamed, Level::kSource);
  consequence.is_consequence = true;
  const Finding whole = FindingOf({BreakOf(kRetyped, Level::kTasty), consequence});
  const Finding source = AtLevel(whole, Level::kSource).value_or(Finding{});
  EXPECT_EQ(source.message, "f was retyped");
  EXPECT_EQ(source.levels, Levels{Level::kSource});
}

TEST(NarrowedTest, AHazardAloneDoesNotKeepABreakAlive) {
  const Finding whole =
      FindingOf({BreakOf(kRetyped, Level::kTasty), BreakOf(kRisky, Level::kSource)});
  EXPECT_EQ(whole.levels, Levels{Level::kTasty});
  EXPECT_FALSE(AtLevel(whole, Level::kSource));
}

TEST(NarrowedTest, ADoubtCountsOnlyWhereALevelRestsOnItAlone) {
  const Finding whole =
      FindingOf({BreakOf(kRetyped, Level::kSource), BreakOf(kRenamed, Level::kSource, {"dep.X"})});
  EXPECT_TRUE(whole.confirmed());
  const auto is_renamed = [](const FoldedBreak& each) { return each.rule == &kRenamed; };
  EXPECT_THAT(Narrowed(whole, is_renamed).value_or(whole).doubts.missing, ElementsAre("dep.X"));
}

TEST(NarrowedTest, IsUnlikelyOnceNoLikelyBreakIsLeft) {
  FoldedBreak rare = BreakOf(kRetyped, Level::kSource);
  rare.unlikely = Unlikely::kNamesOperand;
  const Finding whole = FindingOf({BreakOf(kRetyped, Level::kTasty), rare});
  EXPECT_FALSE(whole.IsUnlikely());
  EXPECT_TRUE(AtLevel(whole, Level::kSource).value_or(whole).IsUnlikely());
}

}  // namespace
}  // namespace compat
