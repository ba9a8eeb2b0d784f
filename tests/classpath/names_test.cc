#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "classpath/library/local_classes.h"
#include "classpath/scratch.h"
#include "repository/artifact_names.h"
#include "repository/artifact_paths.h"
#include "repository/coordinates.h"
#include "support/version_order.h"

namespace compat::classpath {
namespace {

using repository::CoordinatesInPath;
using repository::CrossVersion;
using repository::ParseCoordinates;
using repository::ScalaSuffixOf;
using Table = std::vector<std::pair<std::string_view, std::string_view>>;

TEST(Versions, AreOrderedAsMavenOrdersThem) {
  const std::vector<std::string_view> ascending = {
      "0.9", "1.0-alpha1", "1.0-M2", "1.0-RC1", "1.0-RC10", "1.0-SNAPSHOT",
      "1.0", "1.0-jre",    "1.0.1",  "1.2",     "1.10",     "99999999999999999999999"};
  for (size_t i = 0; i < ascending.size(); ++i) {
    for (size_t j = 0; j < ascending.size(); ++j) {
      EXPECT_EQ(CompareVersions(ascending[i], ascending[j]), i <=> j) << i << ' ' << j;
    }
  }
  EXPECT_TRUE(std::is_eq(CompareVersions("1.0", "1.0.0.Final")));
}

TEST(Versions, FallInRanges) {
  for (const char* range : {"[1.5]", "[1.5,2)", "(,1.5]", "[1,)", "(,1),(1.4,2)", "1.+"}) {
    EXPECT_TRUE(IsInVersionRange("1.5", range)) << range;
  }
  for (const char* range : {"[1.4]", "(1.5,2]", "[1,1.5)", "(,1),(2,)", "1.4.+", "[1,"}) {
    EXPECT_FALSE(IsInVersionRange("1.5", range)) << range;
  }
}

TEST(Coordinates, AreThreePlainWords) {
  EXPECT_EQ(ParseCoordinates("a.b:c_3:1.0+4").cross_version, CrossVersion::kNone);
  EXPECT_EQ(ParseCoordinates("a.b::c:latest.release").cross_version, CrossVersion::kBinary);
  EXPECT_EQ(ParseCoordinates("a.b:::c:1").cross_version, CrossVersion::kFull);
  EXPECT_EQ(ParseCoordinates("a.b::c::1").coordinates.ToString(), "a.b:c:1");
  for (const char* text :
       {"a:b", "a:b:", "a::::b:1", "a:b::1", "a:b:1:2", "-a:b:1", "a:..:1", "a:b:1 2"}) {
    EXPECT_THAT([&] { ParseCoordinates(text); }, FailsWith("group:artifact:version")) << text;
  }
}

TEST(Coordinates, EndInAScalaSuffix) {
  for (const auto& [artifact, suffix] : Table{{"cats-core_3", "_3"},
                                              {"a_b_2.13", "_2.13"},
                                              {"a_sjs1_3", "_sjs1_3"},
                                              {"a_native0.5_2.12", "_native0.5_2.12"},
                                              {"plugin_2.13.16", "_2.13.16"},
                                              {"plugin_sjs1_3.4.0-RC1", "_sjs1_3.4.0-RC1"},
                                              {"sbt-a_2.12_1.0", "_2.12_1.0"},
                                              {"sbt-a_2.10_0.13", "_2.10_0.13"},
                                              {"sbt-a_sbt2_3", "_sbt2_3"},
                                              {"a_mill0.11_2.13", "_mill0.11_2.13"},
                                              {"a_natives_3", "_3"},
                                              {"servlet_3.0", ""},
                                              {"error_prone", ""}}) {
    EXPECT_EQ(ScalaSuffixOf(artifact), suffix);
  }
}

TEST(Coordinates, ShowInPaths) {
  for (const auto& [path, expected] : Table{
           {"/x/scala-xml_2.12-1.3.1-RC1.jar", ":scala-xml_2.12:1.3.1-RC1"},
           {"/x/graphics-2d-1.0.jar", ":graphics-2d:1.0"},
           {"/r/log4j-1.2-api/2.17/log4j-1.2-api-2.17.jar", ":log4j-1.2-api:2.17"},
           {"/local/com.acme/acme_3/1.2/jars/acme_3.jar", "com.acme:acme_3:1.2"},
           {"/r/a/1.0/a-1.0-tests.jar", ":a:1.0"},
           {"/r/a/1.0%2B3-ab/a-1.0%2B3-ab.jar", ":a:1.0+3-ab"},
           {"/r/a/1.0-SNAPSHOT/a-1.0-20260101.101010-1.jar", ":a:1.0-SNAPSHOT"},
           {"/r/sbt-a_2.12_1.0/1.1/sbt-a-1.1.jar", ":sbt-a_2.12_1.0:1.1"},
           {"/local/g/sbt-a/scala_2.12/sbt_1.0/1.1/jars/sbt-a.jar", "g:sbt-a_2.12_1.0:1.1"},
           {"/p/target/scala-2.12/sbt-1.0/sbt-a-1.2.jar", ":sbt-a_2.12_1.0:1.2"},
           {"/x/old.jar", "::"},
       }) {
    EXPECT_EQ(CoordinatesInPath(path).ToString(), expected);
  }
}

TEST(LocalClasses, HaveANumberBetweenDollars) {
  for (const char* path : {"p/C$$anon$1.class", "p/C$L$2$.class", "p/C$1$Inner.class"}) {
    EXPECT_TRUE(HasLocalClassName(path)) << path;
  }
  for (const char* path : {"p/C$.class", "p/C$T2.class", "p/C$u0020.class", "p/C$1.tasty"}) {
    EXPECT_FALSE(HasLocalClassName(path)) << path;
  }
}

}  // namespace
}  // namespace compat::classpath
