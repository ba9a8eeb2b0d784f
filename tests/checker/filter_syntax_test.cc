#include "checker/exemptions/filter_syntax.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <regex>
#include <string>
#include <utility>
#include <vector>

#include "checker/exemptions/build_filters.h"
#include "checker/exemptions/exemption_yaml.h"
#include "checker/exemptions/problem_kinds.h"
#include "peers/problems.h"
#include "refusal.h"

namespace compat {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Pair;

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
  EXPECT_THAT(found.warnings,
              ElementsAre(Pair(13, HasSubstr("computed")), Pair(14, HasSubstr("computed"))));
}

// In `build`, `F(x)` stands for a filter on `x`.
BuildFilters FiltersIn(const std::string& build) {
  const std::string spelled = std::regex_replace(build, std::regex(R"(F\((\w)\))"),
                                                 R"(ProblemFilters.exclude[Problem]("$1"))");
  return ParseBuildFilters(UserFile("build.sbt", spelled));
}

std::string ScopesOf(const BuildFilters& found) {
  return Join(found.filters, ", ", [](const Exemption& filter) {
    return Concat(filter.pattern, ' ', NameOf(kDirectionNames, filter.directions),
                  filter.until.text());
  });
}

TEST(BuildFilters, KeepTheVersionAndDirectionOfTheirSetting) {
  for (const auto& [build, scopes] : std::to_array<std::pair<const char*, const char*>>({
           {R"(mimaBackwardIssueFilters += "0.9" -> Seq(F(a), F(b))
mimaBinaryIssueFilters += F(c))",
            "a backward0.9, b backward0.9, c both"},
           {R"(p.settings(mimaForwardIssueFilters ++= Map("1.0" -> Seq(F(a)), "2.0" ->
List(F(b))), mimaBinaryIssueFilters ++= Seq(F(c))))",
            "a forward1.0, b forward2.0, c both"},
           {R"(ThisBuild / mimaBackwardIssueFilters :=
  mimaBackwardIssueFilters.value ++ Map(("1.0", Seq(F(a)))))",
            "a backward1.0"},
           {R"(object m extends Mima:
  override def mimaForwardIssueFilters: T[Map[String, Seq[ProblemFilter]]] = Task:
    Map("1.0" -> Seq(F(a)))
  def mimaBinaryIssueFilters = super.mimaBinaryIssueFilters() ++ Seq(F(b)))",
            "a forward1.0, b both"},
           {R"(val inner: Seq[ProblemFilter] = Seq(F(a))
lazy val outer = Map("1.0" -> (inner :+ F(b)))
val unused = Seq(F(c))
mimaBackwardIssueFilters ++= outer)",
            "a backward1.0, b backward1.0, c both"},
           {R"(mimaBackwardIssueFilters ++= {
  import com.typesafe.tools.mima.core.{MissingClassProblem, ProblemFilters}
  val early = Seq(F(a))
  Map("20240131" -> early)
})",
            "a backwardv20240131"},
       })) {
    const BuildFilters found = FiltersIn(build);
    EXPECT_EQ(ScopesOf(found), scopes) << build;
    EXPECT_THAT(found.warnings, IsEmpty()) << build;
  }
}

TEST(BuildFilters, WarnOfWhatIsNotCarriedOver) {
  struct Build {
    const char* second_line;
    const char* scopes;
    const char* warning;
  };
  for (const auto& [line, scopes, warning] : std::to_array<Build>({
           {R"(ProblemFilters.excludePackage("p"))", "", "excludePackage"},
           {"Seq(F(a), (p: Problem) => false)", "a both", "is code"},
           {"Seq(F(a), { case MissingClassProblem(c) => false })", "a both", "is code"},
           {"mimaBinaryIssueFilters += { p => keep(p) }", "", "is code"},
           {"mimaBinaryIssueFilters += { case _ => false }", "", "is code"},
           {"mimaBinaryIssueFilters ++= Seq(F(a), Other.filter)", "a both", "'filter' is code"},
           {"mimaBinaryIssueFilters ++= ownFilters.value", "", "is code"},
           {"mimaBackwardIssueFilters += previous -> Seq(F(a))", "", "left out"},
           {R"(mimaBackwardIssueFilters += s"$v" -> Seq(F(a)))", "", "version of this filter"},
           {R"(val l = Seq(F(a)); mimaForwardIssueFilters := Map("1" -> l, "2" -> l))", "",
            "several"},
           {R"(val byVersion = Map("1.0" -> Seq(F(a))))", "a both", "listed under '1.0'"},
           {"mimaBinaryIssueFilters ++= { if (isScala3.value) Seq(F(a)) else Nil }", "a both",
            "condition"},
           {"val l = Seq(F(a)); mimaBinaryIssueFilters ++= (v.value match { case 2 => l })",
            "a both", "condition"},
       })) {
    const BuildFilters found = FiltersIn(Concat("name := \"acme\"\n", line, "\nfork := true"));
    EXPECT_EQ(ScopesOf(found), scopes) << line;
    EXPECT_THAT(found.warnings, ElementsAre(Pair(2, HasSubstr(warning)))) << line;
  }
}

TEST(ProblemKinds, FollowMimasHierarchy) {
  EXPECT_TRUE(KindCovers("ProblemRef", MimaProblem::kMissingClass));
  EXPECT_TRUE(KindCovers("TemplateProblem", MimaProblem::kMissingTypes));
  EXPECT_TRUE(KindCovers("MemberRef", MimaProblem::kDirectMissingMethod));
  EXPECT_TRUE(KindCovers("AbstractMethodProblem", MimaProblem::kStaticVirtualMember));
  EXPECT_FALSE(KindCovers("AbstractMethodProblem", MimaProblem::kReversedAbstractMethod));
  EXPECT_FALSE(KindCovers("MemberProblem", MimaProblem::kMissingClass));
  EXPECT_TRUE(KindCovers("MissingClass", TastyMimaProblem::kMissingClass));
}

}  // namespace
}  // namespace compat
