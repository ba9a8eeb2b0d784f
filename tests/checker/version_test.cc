#include <gtest/gtest.h>

#include <array>
#include <chrono>
#include <cstddef>
#include <optional>
#include <string_view>

#include "checker/exemptions/until.h"
#include "checker/versions/version_scheme.h"
#include "refusal.h"

namespace compat {
namespace {

Version ParsedVersion(std::string_view text) {
  const std::optional<Version> version = Version::Parse(text);
  EXPECT_TRUE(version) << text;
  return version.value_or(Version{.numbers = {0}});
}

TEST(Version, IsOrderedByNumbersThenByPreRelease) {
  constexpr auto kRising = std::to_array<std::string_view>(
      {"0.9", "0.10.0", "1.0.0-alpha", "1.0.0-alpha.1", "1.0.0-beta", "1.0.0-M2", "1.0.0-M10",
       "1.0.0-RC1", "1.0.0-SNAPSHOT", "1.0.0", "1.0.0.1", "v1.0.1", "2"});
  for (size_t i = 1; i < kRising.size(); ++i) {
    EXPECT_LT(ParsedVersion(kRising[i - 1]), ParsedVersion(kRising[i])) << kRising[i];
  }
}

TEST(Version, IgnoresWhatMarksNoPreRelease) {
  for (const char* text : {"1", "1.0.0-jre", "1.0.0.Final", "1.0.0+7-1a2b3c-SNAPSHOT"}) {
    EXPECT_EQ(ParsedVersion(text), ParsedVersion("1.0.0")) << text;
  }
}

TEST(Version, RefusesWhatIsNone) {
  for (const char* text : {"", "latest", "-1", "1 2", "1,2", "99999999999999999999.0"}) {
    EXPECT_FALSE(Version::Parse(text)) << text;
  }
}

TEST(VersionScheme, AllowsWhatTheStepPromises) {
  using enum VersionScheme;
  using enum Bump;
  struct Step {
    VersionScheme scheme;
    const char* from;
    const char* to;
    std::optional<Bump> allowed;
  };
  for (const auto& [scheme, from, to, allowed] : std::to_array<Step>({
           {kEarlySemver, "1.2.3", "1.2.3", kPatch},
           {kEarlySemver, "1.2.3", "1.2.4", kPatch},
           {kEarlySemver, "1.2.3", "1.3.0", kMinor},
           {kEarlySemver, "1.2.3", "2.0.0-RC1", kMajor},
           {kEarlySemver, "0.2.3", "0.2.4", kMinor},
           {kEarlySemver, "0.2.3", "0.3.0", kMajor},
           {kEarlySemver, "2.0.0-RC1", "2.0.0", kMajor},
           {kEarlySemver, "2.0.0-RC1", "2.0.0-RC1", kPatch},
           {kEarlySemver, "2.1.0-M1", "2.1.0-M2", kMinor},
           {kEarlySemver, "2.1.1-RC1", "2.1.1", kPatch},
           {kEarlySemver, "33.0.0-jre", "33.1.0-jre", kMinor},
           {kEarlySemver, "2.0.0", "1.9.0", std::nullopt},
           {kSemverSpec, "0.2.3", "0.2.4", kMajor},
           {kSemverSpec, "1.2.3", "1.3.0", kMinor},
           {kPvp, "1.2.3", "1.3.0", kMajor},
           {kPvp, "1.2.3", "1.2.4", kMinor},
           {kPvp, "1.2.3", "1.2.3.1", kPatch},
           {kStrict, "1.2.3", "1.2.4", kMajor},
           {kStrict, "1.2.3", "1.2.3", kPatch},
       })) {
    EXPECT_EQ(AllowedBump(scheme, ParsedVersion(from), ParsedVersion(to)), allowed)
        << NameOf(kVersionSchemes, scheme) << ": " << from << " to " << to;
  }
}

TEST(VersionScheme, NamesTheSmallestVersionThatWouldDo) {
  using enum VersionScheme;
  using enum Bump;
  struct Need {
    VersionScheme scheme;
    const char* from;
    Bump needed;
    const char* smallest;
  };
  for (const auto& [scheme, from, needed, smallest] : std::to_array<Need>({
           {kEarlySemver, "1.2.3", kPatch, "1.2.4"},
           {kEarlySemver, "1.2.3", kMinor, "1.3.0"},
           {kEarlySemver, "1.2", kMajor, "2.0.0"},
           {kEarlySemver, "0.2.3", kMajor, "0.3.0"},
           {kEarlySemver, "2.0.0-RC1", kMajor, "2.0.0"},
           {kEarlySemver, "2.1.0-RC1", kMajor, "3.0.0"},
           {kSemverSpec, "0.2.3", kMajor, "0.2.4"},
           {kPvp, "1.2.3.4", kMajor, "1.3.0.0"},
           {kStrict, "1.2.3", kMajor, "1.2.4"},
       })) {
    EXPECT_EQ(SmallestVersionAllowing(scheme, ParsedVersion(from), needed), smallest) << from;
  }
}

constexpr Date kSomeDay = std::chrono::year(2030) / 6 / 15;

TEST(Until, HoldsThroughItsDayOrVersion) {
  EXPECT_EQ(Until().HasPassed(kSomeDay, ""), false);
  EXPECT_EQ(Until::Parse("2030-06-15").HasPassed(kSomeDay, ""), false);
  EXPECT_EQ(Until::Parse("2030-6-14").HasPassed(kSomeDay, ""), true);
  EXPECT_EQ(Until::Parse("1.10").HasPassed(kSomeDay, "1.10.0"), false);
  EXPECT_EQ(Until::Parse("1.10").HasPassed(kSomeDay, "1.10.1"), true);
  EXPECT_EQ(Until::Parse("1.x").HasPassed(kSomeDay, "1.99.0"), false);
  EXPECT_EQ(Until::Parse("1.x").HasPassed(kSomeDay, "2.0.0"), true);
  EXPECT_EQ(Until::Parse("1.0").HasPassed(kSomeDay, ""), std::nullopt);
}

TEST(Until, OrdersMimasVersionsAsMimaDoes) {
  EXPECT_EQ(Until::ParseAsMima("1.2.x").HasPassed(kSomeDay, "1.2.99"), false);
  EXPECT_EQ(Until::ParseAsMima("2.x").HasPassed(kSomeDay, "2.0.7"), false);
  EXPECT_EQ(Until::ParseAsMima("2.x").HasPassed(kSomeDay, "2.1.0"), true);
  EXPECT_EQ(Until::ParseAsMima("1.0.0").HasPassed(kSomeDay, "1.0.0-RC1"), true);
  EXPECT_EQ(Until::ParseAsMima("1.0.0-RC1").HasPassed(kSomeDay, "1.0.1"), false);
}

TEST(Until, RefusesDatesThatCouldBeMisread) {
  for (const char* text : {"2030-02-30", "31.12.2030", "12/31/2030", "31-12-2030", "31-Dec-30",
                           "2030-12", "20301231", "2030/12/31", "soon"}) {
    EXPECT_NE(RefusalOf([&] { Until::Parse(text); }), "") << text;
  }
}

}  // namespace
}  // namespace compat
