#include "classpath/dependencies/discovery.h"

#include <algorithm>
#include <cstdlib>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "classpath/scratch.h"
#include "repository/coordinates.h"
#include "support/text.h"

namespace compat::classpath {
namespace {

std::string Tag(std::string_view name, std::string_view content) {
  return Concat('<', name, '>', content, "</", name, '>');
}

// Every module here is in the group `g`.
std::string Identity(std::string_view artifact, std::string_view version) {
  return Tag("groupId", "g") + Tag("artifactId", artifact) + Tag("version", version);
}

std::string Needs(std::string_view artifact, std::string_view version, std::string_view more = "") {
  return Tag("dependency", Concat(Identity(artifact, version), more));
}

std::string Dependencies(std::string_view all) { return Tag("dependencies", all); }
std::string Managed(std::string_view all) { return Tag("dependencyManagement", Dependencies(all)); }

class DiscoveryTest : public testing::Test {
 protected:
  DiscoveryTest() {
    setenv("HOME", home_.Path().c_str(), 1);
    for (const char* name : {"MAVEN_OPTS", "MAVEN_ARGS", "SBT_OPTS", "JAVA_OPTS",
                             "JAVA_TOOL_OPTIONS", "COURSIER_CACHE", "XDG_CACHE_HOME"}) {
      unsetenv(name);
    }
  }

  static std::string MavenStem(std::string_view group, std::string_view artifact,
                               std::string_view version) {
    return Concat(".m2/repository/", group, '/', artifact, '/', version, '/', artifact, '-',
                  version);
  }
  void PublishPom(std::string_view artifact, std::string_view version, std::string_view body) {
    home_.Write(MavenStem("g", artifact, version) + ".pom", Tag("project", body));
  }
  void Publish(std::string_view artifact, std::string_view version, std::string_view needs = "") {
    PublishPom(artifact, version, Dependencies(needs));
    home_.Write(MavenStem("g", artifact, version) + ".jar");
  }
  void PublishScala(std::string_view artifact, std::initializer_list<std::string_view> versions) {
    for (const auto version : versions) {
      home_.Write(MavenStem("org/scala-lang", artifact, version) + ".jar");
    }
  }

  // The names of the jars that are found for a library with this POM.
  std::string Found(std::string_view body, Clues clues = {}) {
    clues.modules.push_back({{"g", "root", "1"}, {}, {{"root.pom", Tag("project", body)}}});
    found_ = Discover(clues, repository::LocalCaches::OfThisUser());
    std::vector<std::string> names;
    for (const auto& entry : std::span(found_.dependencies).subspan(clues.given.size())) {
      if (!entry.path.empty()) names.push_back(std::filesystem::path(entry.path).stem());
    }
    return Join(names, " ");
  }
  // Only the name of the root's artifact says that it is Scala's.
  std::string FoundForScala(std::string_view body) {
    return Found(body, {.modules = {{{"g", "root_3", "1"}}}});
  }

  Scratch home_;
  Discovery found_;
};

TEST_F(DiscoveryTest, TheNearestVersionWins) {
  Publish("a", "1", Needs("b", "1"));
  Publish("b", "1", Needs("c", "2") + Needs("a", "1"));
  Publish("d", "1", Needs("c", "1"));
  Publish("c", "1");
  Publish("c", "2");
  EXPECT_EQ(Found(Dependencies(Needs("a", "1") + Needs("d", "1"))), "a-1 d-1 b-1 c-1");
  EXPECT_EQ(Found(Dependencies(Needs("d", "1")) + Managed(Needs("c", "2"))), "d-1 c-2");
}

TEST_F(DiscoveryTest, ForScalaTheHighestVersionWinsAndBringsOnlyItsOwnDependencies) {
  Publish("a", "1", Needs("c", "10"));
  Publish("c", "9", Needs("evicted", "1") + Needs("d", "2"));
  Publish("c", "10", Needs("d", "1"));
  for (const char* version : {"1", "2"}) Publish("d", version);
  Publish("evicted", "1");
  const std::string needs = Dependencies(Needs("c", "9") + Needs("a", "1"));
  EXPECT_EQ(FoundForScala(needs), "c-10 a-1 d-1");
  EXPECT_EQ(Found(needs), "c-9 a-1 evicted-1 d-2");
}

TEST_F(DiscoveryTest, SaysWhenAnOlderVersionStandsInForTheWinner) {
  Publish("a", "1", Needs("c", "2"));
  Publish("c", "1");
  EXPECT_EQ(FoundForScala(Dependencies(Needs("c", "1") + Needs("a", "1"))), "c-1 a-1");
  EXPECT_EQ(found_.dependencies.front().absent_version, "2");
}

TEST_F(DiscoveryTest, AScopeIsTheStrongestOfTheWaysThatLeadThere) {
  Publish("p", "1", Needs("behind", "1") + Needs("both", "1"));
  Publish("a", "1", Needs("b", "1"));
  Publish("b", "1", Needs("both", "1"));
  Publish("both", "1", Needs("last", "1", Tag("scope", "runtime")));
  for (const char* artifact : {"behind", "last"}) Publish(artifact, "1");
  ASSERT_EQ(Found(Dependencies(Needs("p", "1", Tag("scope", "provided")) + Needs("a", "1"))),
            "p-1 a-1 behind-1 both-1 b-1 last-1");
  using enum repository::Scope;
  std::vector<repository::Scope> scopes(found_.dependencies.size());
  std::ranges::transform(found_.dependencies, scopes.begin(), &ReleaseDependency::scope);
  EXPECT_THAT(scopes,
              testing::ElementsAre(kProvided, kCompile, kProvided, kCompile, kCompile, kRuntime));
}

TEST_F(DiscoveryTest, FollowsRelocationsAndClassifiers) {
  const auto moved = [](std::string_view to) {
    return Tag("distributionManagement", Tag("relocation", to));
  };
  PublishPom("first", "1", moved(Tag("artifactId", "second")));
  PublishPom("second", "1", moved(Identity("a", "2")));
  PublishPom("circle", "1", moved(Identity("circle", "1")));
  Publish("a", "2");
  EXPECT_EQ(Found(Dependencies(Needs("first", "1") + Needs("circle", "1"))), "a-2");

  home_.Write(MavenStem("g", "a", "3") + "-tests.jar");
  EXPECT_EQ(Found(Managed(Needs("a", "3", Tag("classifier", "tests")) + Needs("a", "2")) +
                  Dependencies(Needs("a", "", Tag("type", "test-jar")) + Needs("a", ""))),
            "a-3-tests a-2");
}

TEST_F(DiscoveryTest, ActivatesProfilesAsMavenDoes) {
  for (const char* artifact : {"on", "default"}) Publish(artifact, "1");
  setenv("A_SWITCH", "yes", 1);
  const auto profile = [](std::string_view activation, std::string_view artifact) {
    return Tag("profile", Tag("activation", activation) + Dependencies(Needs(artifact, "1")));
  };
  const auto property = [](std::string_view name, std::string_view value) {
    return Tag("property", Tag("name", name) + Tag("value", value));
  };
  const auto found = [&](std::string_view activation) {
    return Found(Tag("profiles", profile(activation, "on") +
                                     profile(Tag("activeByDefault", "true"), "default")),
                 {.java_release = 17});
  };
  for (const std::string& activation :
       {Tag("jdk", "17"), Tag("jdk", "!1.8"), Tag("jdk", "[1.5,)"), Tag("jdk", "[11,"),
        Tag("os", Tag("family", "!windows")), property("!slim", ""), property("slim", "!true"),
        property("env.A_SWITCH", "yes")}) {
    EXPECT_EQ(found(activation), "on-1") << activation;
  }
  for (const std::string& activation :
       {Tag("jdk", "1.8"), Tag("jdk", "(,11]"), Tag("os", Tag("name", "z/os")),
        property("slim", ""), property("env.A_SWITCH", "no"),
        Tag("jdk", "17") + property("slim", ""), std::string()}) {
    EXPECT_EQ(found(activation), "default-1") << activation;
  }
}

TEST_F(DiscoveryTest, FindsSbtPluginsInEachLayout) {
  home_.Write(".m2/repository/g/new_2.12_1.0/1/new_2.12_1.0-1.jar");
  home_.Write(".m2/repository/g/old_2.12_1.0/1/old-1.jar");
  home_.Write(".ivy2/local/g/local/scala_2.12/sbt_1.0/1/jars/local.jar");
  home_.Write(".ivy2/cache/scala_2.12/sbt_1.0/g/cached/jars/cached-1.jar");
  home_.Write(
      ".cache/coursier/v1/https/repo.example/plugins/g/ivy/scala_2.12/sbt_1.0/1/jars/ivy.jar");
  std::string needs = Needs("old", "1");
  for (const char* name : {"new", "local", "cached", "ivy"})
    needs += Needs(Concat(name, "_2.12_1.0"), "1");
  EXPECT_EQ(Found(Tag("properties", Tag("scalaVersion", "2.12") + Tag("sbtVersion", "1.0") +
                                        Tag("extraDependencyAttributes",
                                            "+e:sbtVersion:#@#:+1.0:#@#:+module:#@#:+old:#@#:")) +
                  Dependencies(needs)),
            "old-1 new_2.12_1.0-1 local cached-1 ivy");
}

TEST_F(DiscoveryTest, ReadsCoursiersNames) {
  const std::string mirror =
      ".cache/coursier/v1/https/git.example/org/api/v4/projects/12/packages/maven/g/";
  home_.Write(mirror + "a/1%2B3-ab/a-1%2B3-ab.jar");
  for (const char* stamp :
       {"20260101.101010-9", "20260102.101010-10", "20260103.101010-11-sources"}) {
    home_.Write(Concat(mirror, "b/1-SNAPSHOT/b-1-", stamp, ".jar"));
  }
  EXPECT_EQ(Found(Dependencies(Needs("a", "1+3-ab") + Needs("b", "1-SNAPSHOT"))),
            "a-1%2B3-ab b-1-20260102.101010-10");
  EXPECT_EQ(Found(Dependencies(Needs("a", "[1,)") + Needs("b", "1-20260101.101010-9"))),
            "a-1%2B3-ab b-1-20260101.101010-9");
}

TEST_F(DiscoveryTest, AnEvictedVersionYieldsToAFartherOne) {
  Publish("a", "1", Needs("c", "2"));
  PublishPom("c", "1", "");
  Publish("c", "2");
  Publish("c", "3");
  EXPECT_EQ(Found(Dependencies(Needs("c", "1") + Needs("a", "1"))), "c-2 a-1");
  EXPECT_EQ(Found(Dependencies(Needs("c", "[1,3)"))), "c-2");
  EXPECT_EQ(Found(Dependencies(Needs("c", "1"))), "");
  EXPECT_THAT(found_.log, testing::Contains("in no cache: g:c:1"));
}

TEST_F(DiscoveryTest, OnlyTheRootKeepsProvidedAndOptionalDependencies) {
  const std::string needs =
      Needs("t", "1", Tag("scope", "test")) + Needs("p", "1", Tag("scope", "provided")) +
      Needs("o", "1", Tag("optional", "true")) + Needs("r", "1", Tag("scope", "runtime"));
  for (const char* artifact : {"t", "p", "o", "r"}) Publish(artifact, "1");
  Publish("a", "1", needs);
  EXPECT_EQ(Found(Dependencies(needs)), "p-1 o-1 r-1");
  EXPECT_EQ(Found(Dependencies(Needs("a", "1"))), "a-1 r-1");
}

TEST_F(DiscoveryTest, AnExclusionHoldsAllTheWayDown) {
  Publish("a", "1", Needs("b", "1"));
  Publish("b", "1", Needs("c", "1"));
  Publish("c", "1");
  const auto excluding = [](std::string_view artifact) {
    return Dependencies(
        Needs("a", "1", Tag("exclusions", Tag("exclusion", Identity(artifact, "")))));
  };
  EXPECT_EQ(Found(excluding("c")), "a-1 b-1");
  EXPECT_EQ(Found(excluding("*")), "a-1");
}

TEST_F(DiscoveryTest, VersionsComeFromParentsPropertiesAndBoms) {
  PublishPom("top", "1",
             Tag("properties", Tag("v", "1")) + Dependencies(Needs("a", "${v}")) +
                 Managed(Needs("bom", "1", Tag("scope", "import"))));
  PublishPom("parent", "3", Tag("parent", Identity("top", "1")));
  PublishPom("bom", "1", Tag("version", "4") + Managed(Needs("b", "${project.version}")));
  Publish("a", "2");
  Publish("b", "4");
  Publish("c", "3");
  EXPECT_EQ(Found(Tag("parent", Identity("parent", "3")) +
                  Tag("properties", Tag("v", "${w}") + Tag("w", "2")) +
                  Dependencies(Needs("b", "") + Needs("c", "${project.version}"))),
            "b-4 c-3 a-2");
}

TEST_F(DiscoveryTest, CyclesAndDamageEnd) {
  PublishPom(
      "loop", "1",
      Tag("parent", Identity("loop", "1")) + Managed(Needs("loop", "1", Tag("scope", "import"))));
  Publish("a", "1", "<unclosed>");
  EXPECT_EQ(Found(Tag("parent", Identity("loop", "1")) + Tag("properties", Tag("v", "${v}${v}")) +
                  Dependencies(Needs("b", "${v}") + Needs("../g/a", "1") + Needs("a", "1"))),
            "a-1");
  EXPECT_THAT(found_.unreadable_poms,
              testing::ElementsAre(testing::HasSubstr("a-1.pom: it is not XML")));
}

TEST_F(DiscoveryTest, SearchesIvyAndCoursierToo) {
  home_.Write(".ivy2/local/g/a/1/jars/a.jar");
  home_.Write(".ivy2/local/g/a/1/ivys/ivy.xml", R"x(<ivy-module><dependencies>
      <dependency org="g" name="b" rev="1.+" conf="compile->default(compile)"/>
      <dependency org="g" name="t" rev="1" conf="test->default(compile)"/>
      </dependencies></ivy-module>)x");
  home_.Write(".ivy2/cache/g/b/bundles/b-1.2.jar");
  home_.Write(".ivy2/cache/g/b/ivy-1.2.xml.original",
              Tag("project", Dependencies(Needs("c", "1"))));
  home_.Write(".cache/coursier/v1/https/repo.example/content/releases/g/c/1/c-1.jar");
  Publish("t", "1");
  EXPECT_EQ(Found(Dependencies(Needs("a", "1"))), "a b-1.2 c-1");
}

TEST_F(DiscoveryTest, FollowsMavensSettings) {
  home_.Write(".m2/settings.xml", Tag("settings", Tag("localRepository", "${user.home}/moved")));
  home_.Write("moved/g/a/1/a-1.jar");
  EXPECT_EQ(Found(Dependencies(Needs("a", "1"))), "a-1");
}

TEST_F(DiscoveryTest, LeavesOutOtherVersionsOfWhatIsAtHand) {
  Publish("a", "1", Needs("root", "0") + Needs("b", "1"));
  Publish("b", "1");
  Publish("root", "0");
  EXPECT_EQ(Found(Dependencies(Needs("a", "1")), {.given = {"lib/a-2.0.jar"}}), "b-1");
}

TEST_F(DiscoveryTest, ChoosesTheScalaLibraryThatSuits) {
  PublishScala("scala-library", {"2.12.20", "2.13.9", "2.13.16", "3.8.4"});
  PublishScala("scala3-library_3", {"3.1.3", "3.3.7", "3.6.4", "3.8.4"});
  const std::vector<std::pair<Clues, std::string_view>> choices = {
      {{.scala_version = ""}, ""},
      {{.scala_version = "2.12"}, "scala-library-2.12.20"},
      {{.scala_version = "2.13"}, "scala-library-2.13.16"},
      {{.scala_version = "3.3.7"}, "scala3-library_3-3.3.7 scala-library-2.13.16"},
      {{.scala_version = "3.2.0"}, "scala3-library_3-3.3.7 scala-library-2.13.16"},
      {{.scala_version = "3.7.4"}, "scala3-library_3-3.6.4 scala-library-2.13.16"},
      {{.scala_version = "3.8.0-RC1"}, "scala-library-3.8.4"},
      {{.scala_version = "3.3.7", .is_scala3_library = true}, "scala-library-2.13.16"},
      {{.scala_version = "2.13", .is_scala_library = true}, ""},
      {{.scala_version = "3.3.7", .given = {"scala-library-3.9.0.jar"}}, ""},
  };
  for (const auto& [clues, expected] : choices) EXPECT_EQ(Found("", clues), expected);

  const std::string asked = Tag("groupId", "org.scala-lang") + Tag("artifactId", "scala-library") +
                            Tag("version", "2.13.8");
  EXPECT_EQ(Found(Dependencies(Tag("dependency", asked)), {.scala_version = "2.13"}),
            "scala-library-2.13.9");
}

}  // namespace
}  // namespace compat::classpath
