#include <string>
#include <string_view>
#include <vector>

#include "classpath/discovery_fixture.h"

namespace compat::classpath {
namespace {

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
