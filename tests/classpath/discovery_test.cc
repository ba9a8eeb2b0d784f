#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "classpath/discovery_fixture.h"

namespace compat::classpath {
namespace {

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

TEST_F(DiscoveryTest, LeavesOutOtherVersionsOfWhatIsAtHand) {
  Publish("a", "1", Needs("root", "0") + Needs("b", "1"));
  Publish("b", "1");
  Publish("root", "0");
  EXPECT_EQ(Found(Dependencies(Needs("a", "1")), {.given = {"lib/a-2.0.jar"}}), "b-1");
}

}  // namespace
}  // namespace compat::classpath
