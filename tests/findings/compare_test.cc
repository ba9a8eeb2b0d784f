#include "findings/compare.h"

#include <string>
#include <string_view>
#include <vector>

#include "apimodel/model_builder.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "support/parallel.h"
#include "support/text.h"

namespace compat {
namespace {

using testing::ElementsAre;

Comparison Compare(const Universe& before, const Universe& after, const CompareOptions& options) {
  return Compare(ReleasePair(before, after, {}), options);
}

// `rule symbol levels`, with a `?` if it is unconfirmed.
std::vector<std::string> Summarise(const Comparison& comparison) {
  std::vector<std::string> lines;
  for (const Finding& finding : comparison.findings) {
    std::string line = Concat(finding.rule->id, ' ', finding.symbol, ' ');
    for (const Level level : kLevelsInOrder) {
      if (finding.levels.Has(level)) line += LevelName(level).front();
    }
    lines.push_back(Concat(line, finding.confirmed() ? "" : "?"));
  }
  return lines;
}

std::vector<std::string> Findings(std::string_view before, std::string_view after,
                                  const CompareOptions& options = {}) {
  return Summarise(Compare(Model(before), Model(after), options));
}

struct Edit {
  std::string_view before;
  std::string_view after;
  std::vector<std::string> findings;
};

void ExpectFindings(const std::vector<Edit>& edits) {
  for (const Edit& edit : edits) {
    EXPECT_EQ(Findings(edit.before, edit.after), edit.findings) << edit.after;
  }
}

TEST(CompareTest, AChangedOverloadIsPairedWithTheOneMostLikeIt) {
  const Model before("object O { def f(a: Int): Int  def f(a: Int, b: Long): Int }");
  const Model after("object O { def f(a: Int, b: Long, c: Int): Int }");
  std::vector<std::string> messages;
  for (const Finding& finding : Compare(before, after, {}).findings) {
    messages.push_back(finding.message);
  }
  EXPECT_THAT(messages, ElementsAre("f lost this overload", "f has a new parameter"));
}

TEST(CompareTest, OneCauseIsOneFinding) {
  ExpectFindings({
      {"class A { def f: Int  class B { def g: Int } }  object A { def h: Int }",
       "class Z",
       {"missing-class p.A ts"}},
      {"trait A { def f: Int }  class B extends A  class C extends B",
       "trait A  class B extends A  class C extends B",
       {"missing-member p.A.f ts"}},
      {"trait A { def f: Int }  class B extends A  class C extends B",
       "trait A { def f: Int }  class B  class C extends B",
       {"lost-parent p.B ts"}},
      {"object O { type T = Int  def f(x: O.T): O.T }",
       "object O { type T = Long  def f(x: O.T): O.T }",
       {"type-member-changed p.O.T ts"}},
      {"class A[K, V] { def key: K  def value: V }",
       "class A[V, K] { def key: K  def value: V }",
       {"type-parameters-changed p.A ts"}},
  });
}

TEST(CompareTest, AHiddenParentIsJudgedOnItsChildren) {
  ExpectFindings({
      {"private[p] trait H { def f: Int }  class A extends H",
       "private[p] trait H  class A extends H",
       {"missing-member p.A.f ts"}},
      {"private[p] trait H { def f: Int }  class A extends H", "class A { def f: Int }", {}},
  });
}

TEST(CompareTest, AnOverloadIsPairedWithTheOneMostLikeIt) {
  const Comparison comparison = Compare(
      Model("object O { def f(a: Int): Int  def f(b: Boolean, c: Long): Int }"),
      Model("object O { def f(b: Boolean, c: Long, d: Int): Int  def f(a: Int, e: Int): Int }"),
      {});
  ASSERT_EQ(comparison.findings.size(), 2);
  EXPECT_EQ(comparison.findings[0].new_declaration, "def f(a: Int, e: Int): Int");
  EXPECT_EQ(comparison.findings[0].signature, "(Int)");
  EXPECT_EQ(comparison.findings[1].new_declaration, "def f(b: Boolean, c: Long, d: Int): Int");
}

TEST(CompareTest, AMissingClassMattersOnlyWhereTheAnswerNeedsIt) {
  ExpectFindings({
      {"object O { def f: dep.X }", "object O { def f: dep.X }", {}},
      {"object O { def f: dep.X }",
       "object O { def f: dep.Y }",
       {"result-type-changed p.O.f bts?"}},
      {"object O { def f(a: dep.X): Int }",
       "object O { def f(b: dep.X): Int }",
       {"parameter-renamed p.O.f ts"}},
      {"final class A extends dep.X { def f: Int }",
       "final class A extends dep.X",
       {"missing-member p.A.f ts?"}},
  });
}

TEST(CompareTest, CyclesEndInAVerdict) {
  EXPECT_THAT(Findings("object O { type A = O.B  type B = O.A  def f: O.A }",
                       "object O { type A = O.B  type B = O.A  def f: Int }"),
              ElementsAre("result-type-changed p.O.f bts?"));
  EXPECT_THAT(Findings("trait A extends B { def f: Int }  trait B extends A",
                       "trait A extends B  trait B extends A"),
              ElementsAre(testing::StartsWith("missing-member p.A.f ts")));
}

TEST(CompareTest, KeepsOnlyTheLevelsAskedFor) {
  constexpr std::string_view kBefore = "object O { def f: Int  implicit val g: Int }";
  constexpr std::string_view kAfter = "object O { val g: Int }";
  EXPECT_THAT(Findings(kBefore, kAfter, {.levels = {Level::kTasty}}),
              ElementsAre("missing-member p.O.f t"));
}

TEST(CompareTest, ListsAdditionsWithoutTheMembersOfNewClasses) {
  const Comparison comparison = Compare(
      Model("class A"), Model("class A { def f: Int  private def g: Int }  class B { def h: Int }"),
      {.list_additions = true});
  EXPECT_EQ(comparison.addition_count, 2);
  EXPECT_THAT(comparison.additions, ElementsAre(testing::Field(&Addition::symbol, "p.A.f"),
                                                testing::Field(&Addition::symbol, "p.B")));
}

TEST(CompareTest, GivesTheSameResultOnAnyNumberOfThreads) {
  std::string before;
  std::string after;
  for (int i = 0; i < 200; ++i) {
    Append(before, "class C", i, " { def f: Int  def g: Int } ");
    Append(after, "class C", i, " { def g: Long } ");
  }
  SetJobCount(1);
  const std::vector<std::string> alone = Findings(before, after);
  SetJobCount(5);
  EXPECT_EQ(Findings(before, after), alone);
  SetJobCount(0);
  EXPECT_EQ(alone.size(), 400);
}

}  // namespace
}  // namespace compat
