#include "findings/grading.h"

#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "apimodel/model_builder.h"
#include "findings/compare.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "support/text.h"

namespace compat {
namespace {

using enum Unlikely;
using testing::ElementsAre;

constexpr std::optional<Unlikely> kLikely;

// How the breaks of an edit are graded: all of them, or those of one use.
std::set<std::optional<Unlikely>> Grades(std::string_view before, std::string_view after,
                                         std::optional<Use> use = {}) {
  const Model old_model(before);
  const Model new_model(after);
  const ReleasePair releases(old_model, new_model, {});
  std::set<std::optional<Unlikely>> grades;
  for (const Finding& finding : Compare(releases, {}).findings) {
    for (const FoldedBreak& each : finding.breaks) {
      if (!use || each.use == *use) grades.insert(each.unlikely);
    }
  }
  return grades;
}

TEST(GradingTest, NobodyNamesTheParameterOfAConversion) {
  EXPECT_THAT(Grades("object O { implicit def f(a: Int): Long }",
                     "object O { implicit def f(b: Int): Long }"),
              ElementsAre(kNamesConversionParameter));
  EXPECT_THAT(Grades("object O { def f(a: Int): Long }", "object O { def f(b: Int): Long }"),
              ElementsAre(kLikely));
}

TEST(GradingTest, NobodyNamesAnOperandUnlessItHasADefault) {
  EXPECT_THAT(Grades("object O { def +(a: Int): Int }", "object O { def +(b: Int): Int }"),
              ElementsAre(kNamesOperand));
  EXPECT_THAT(Grades("object O { def +(a: Int = _): Int }", "object O { def +(b: Int = _): Int }"),
              ElementsAre(kLikely));
}

TEST(GradingTest, NobodyNamesAReceiverButAnyoneTheOtherParameters) {
  constexpr std::string_view kBefore = "object O { extension def f(a: Int)(b: Long): Int }";
  EXPECT_THAT(Grades(kBefore, "object O { extension def f(x: Int)(b: Long): Int }"),
              ElementsAre(kNamesReceiver));
  EXPECT_THAT(Grades(kBefore, "object O { extension def f(a: Int)(x: Long): Int }"),
              ElementsAre(kLikely));
}

TEST(GradingTest, NobodyNamesEvidenceOrPassesItWithoutUsing) {
  EXPECT_THAT(
      Grades("object O { def f(using a: Int): Int }", "object O { def f(using b: Int): Int }"),
      ElementsAre(kNamesEvidence));
  EXPECT_THAT(
      Grades("object O { def f(implicit a: Int): Int }", "object O { def f(using a: Int): Int }"),
      ElementsAre(kPassesEvidenceByHand));
}

TEST(GradingTest, NobodySpellsOutTheTypeOfAConstantThatStaysOne) {
  constexpr std::string_view kBefore = "object O { final val port: 80 }";
  EXPECT_THAT(Grades(kBefore, "object O { final val port: 81 }", Use::kConstant),
              ElementsAre(kNeedsLiteralType));
  EXPECT_THAT(Grades(kBefore, "object O { final val port: Int }"), testing::Contains(kLikely));
}

TEST(GradingTest, NobodyUsesALowerCaseNumberAsAPath) {
  EXPECT_THAT(Grades("object O { val size: Int }", "object O { def size: Int }"),
              ElementsAre(kUsesValAsPath));
  EXPECT_THAT(Grades("object O { val Size: Int }", "object O { def Size: Int }"),
              ElementsAre(kLikely));
  EXPECT_THAT(Grades("class C  object O { val c: C }", "class C  object O { def c: C }"),
              ElementsAre(kLikely));
}

TEST(GradingTest, AnInternalPackageIsUnlikelyUntilTheApiLeadsIntoIt) {
  const auto grades = [](std::string_view api) {
    const std::string shared = Concat(api, " package scala.acme.internal  class C");
    return Grades(Concat(shared, " { def f: Int }"), shared);
  };
  EXPECT_THAT(grades("object O"), ElementsAre(kUsesInternalPackage));
  EXPECT_THAT(grades("object O { def c: scala.acme.internal.C }"), ElementsAre(kLikely));
}

TEST(GradingTest, ACastThatFailsOnlyOnSomeValuesIsUnlikely) {
  const auto giving = [](std::string_view element) {
    return Concat("class A  class B extends A  class Other  class Box[+T] { def get: T }",
                  "  object O { def f: Box[", element, "] }");
  };
  EXPECT_THAT(Grades(giving("B"), giving("A"), Use::kDowncast), ElementsAre(kMeetsUnforcedValue));
  EXPECT_THAT(Grades(giving("B"), giving("Other"), Use::kCast), ElementsAre(kLikely));
}

TEST(GradingTest, ANewNullMattersOnlyUnderExplicitNulls) {
  EXPECT_THAT(Grades("class A  object O { def f: A }", "class A  object O { def f: A | Null }"),
              ElementsAre(kHasExplicitNulls));
}

}  // namespace
}  // namespace compat
