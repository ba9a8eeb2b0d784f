#include "checker/exemptions/filter_syntax.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "checker/exemptions/exemption_yaml.h"
#include "checker/exemptions/problem_kinds.h"
#include "refusal.h"

namespace compat {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::vector<std::string> AsEntries(const std::vector<Exemption>& filters) {
  std::vector<std::string> entries;
  entries.reserve(filters.size());
  for (const Exemption& filter : filters) entries.push_back(BracketedEntry(filter));
  return entries;
}

TEST(Excludes, TakesReasonsFromComments) {
  const UserFile file("f", R"x(# Moved
# to core
ProblemFilters.exclude[MissingClassProblem]("p.C$")
  ProblemFilters.exclude[Problem]("p.Node.\")

ProblemFilters.exclude[MemberProblem]("p.C#D.*")
)x");
  EXPECT_THAT(AsEntries(ParseExcludes(file)),
              ElementsAre("{mima: p.C$, kind: MissingClassProblem, reason: Moved to core}",
                          R"({mima: "p.Node.\\", kind: Problem, reason: Moved to core})",
                          R"({mima: "p.C#D.*", kind: MemberProblem})"));
}

TEST(Excludes, RefusesAnyOtherLine) {
  for (const char* line :
       {R"(ProblemFilters.exclude[Problem]("a"),)", "// a", R"(ProblemFilters.exclude[]("a"))",
        R"(ProblemFilters.exclude[Problem](""))", R"(ProblemFilters.exclude[Problem]("))",
        R"(ProblemFilters.exclude[MissingProblem]("a"))"}) {
    EXPECT_THAT(RefusalOf([&] { ParseExcludes(UserFile("f", Concat('\n', line))); }),
                HasSubstr("f:2: "))
        << line;
  }
}

TEST(BuildFilters, AreFoundInCodeOnly) {
  const BuildFilters found = ParseBuildFilters(UserFile("build.sbt", R"x(
val quote = '"'; val text = "exclude[Problem](\"no\")"
/* /* nested */ ProblemFilters.exclude[Problem]("no") */
libraryDependencies += ("g" % "a" % "1").exclude("g", "b")
mimaBinaryIssueFilters ++= Seq(
  // Private
  ProblemFilters.exclude[core.MissingClassProblem]("p.A"),
  exclude[Problem](
    s"p.B$$",
  ),
  ProblemFilters.exclude("FinalClassProblem", """p.C"""), // Sealed anyway

  ProblemFilters.exclude[Problem](s"p.$name"),
  ProblemFilters.exclude[Problem]("p." + name),
  ProblemMatcher.make(ProblemKind.MissingTermMember, "p.D.\\*"),
  ProblemMatcher.make("p.E"))
)x"));
  EXPECT_THAT(
      AsEntries(found.filters),
      ElementsAre("{mima: p.A, kind: MissingClassProblem, reason: Private}",
                  "{mima: p.B$, kind: Problem, reason: Private}",
                  "{mima: p.C, kind: FinalClassProblem, reason: Sealed anyway}",
                  R"({tasty-mima: "p.D.\\*", kind: MissingTermMember})", "{tasty-mima: p.E}"));
  EXPECT_THAT(found.computed_lines, ElementsAre(13, 14));
}

TEST(ProblemKinds, FollowMimasHierarchy) {
  EXPECT_TRUE(KindCovers("ProblemRef", "MissingClassProblem"));
  EXPECT_TRUE(KindCovers("TemplateProblem", "MissingTypesProblem"));
  EXPECT_TRUE(KindCovers("MemberRef", "DirectMissingMethodProblem"));
  EXPECT_TRUE(KindCovers("AbstractMethodProblem", "StaticVirtualMemberProblem"));
  EXPECT_FALSE(KindCovers("AbstractMethodProblem", "ReversedAbstractMethodProblem"));
  EXPECT_FALSE(KindCovers("MemberProblem", "MissingClassProblem"));
  EXPECT_TRUE(KindCovers("MissingClass", "MissingClass"));
}

}  // namespace
}  // namespace compat
