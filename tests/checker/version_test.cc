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
  for (const char* text :
       {"", "latest", "-1", "1 2", "1,2", "99999999999999999999.0", "7a3b9c1", "3f2a1bc-SNAPSHOT",
        "1234567", "12345678+20240131-1530", "2b1c9e0f4a7d8e6b5c3a2f1e0d9c8b7a6f5e4d3c"}) {
    EXPECT_FALSE(Version::Parse(text)) << text;
  }
}

TEST(VersionScheme, AllowsWhatTheStepPromises) {
  using enum VersionScheme;
  using enum Impact;
  struct Step {
    VersionScheme scheme;
    const char* from;
    const char* to;
    std::optional<Impact> allowed;
  };
  for (const auto& [scheme, from, to, allowed] : std::to_array<Step>({
           {kEarlySemver, "1.2.3", "1.2.3", kNone},
           {kEarlySemver, "1.2.3", "1.2.4", kNone},
           {kEarlySemver, "1.2.3", "1.3.0", kSourceBreak},
           {kEarlySemver, "1.2.3", "2.0.0-RC1", kBinaryBreak},
           {kEarlySemver, "0.2.3", "0.2.4", kSourceBreak},
           {kEarlySemver, "0.2.3", "0.3.0", kBinaryBreak},
           {kEarlySemver, "2.0.0-RC1", "2.0.0", kBinaryBreak},
           {kEarlySemver, "2.0.0-RC1", "2.0.0-RC1", kNone},
           {kEarlySemver, "2.1.0-M1", "2.1.0-M2", kSourceBreak},
           {kEarlySemver, "2.1.1-RC1", "2.1.1", kNone},
           {kEarlySemver, "33.0.0-jre", "33.1.0-jre", kSourceBreak},
           {kEarlySemver, "2.0.0", "1.9.0", std::nullopt},
           {kSemverSpec, "0.2.3", "0.2.4", kBinaryBreak},
           {kSemverSpec, "1.2.3", "1.3.0", kSourceBreak},
           {kPvp, "1.2.3", "1.3.0", kBinaryBreak},
           {kPvp, "1.2.3", "1.2.4", kAddition},
           {kPvp, "0.2.3", "0.2.4", kSourceBreak},
           {kPvp, "1.2.3", "1.2.3.1", kNone},
           {kEarlySemver, "1.0.0", "1.0.1+3-1234abcd", kAddition},
           {kEarlySemver, "1.0.0", "1.1-1234abc-SNAPSHOT", kSourceBreak},
           {kEarlySemver, "1.0.0", "2.0-1234abc", kBinaryBreak},
           {kEarlySemver, "0.2.3", "0.2.3+3-1234abcd", kSourceBreak},
           {kEarlySemver, "2.0.0-RC1", "2.0.0-RC1+3-1234abcd", kBinaryBreak},
           {kEarlySemver, "1.0.0-3-1234abc-SNAPSHOT", "1.0.0-5-a234abc-SNAPSHOT", kAddition},
           {kEarlySemver, "1.0.0", "1.0.1+1234abc", kNone},
           {kEarlySemver, "1.0.0", "1.0.0-SNAPSHOT", std::nullopt},
           {kStrict, "1.2.3", "1.2.4", kBinaryBreak},
           {kStrict, "1.2.3", "1.2.3", kNone},
       })) {
    EXPECT_EQ(AllowedImpact(scheme, ParsedVersion(from), ParsedVersion(to)), allowed)
        << NameOf(kVersionSchemes, scheme) << ": " << from << " to " << to;
  }
}

TEST(VersionScheme, LetsAnUntaggedCommitAddButNotBreak) {
  for (const char* commit :
       {"1.2.3+3-1234abcd", "1.2.3+0-1234abcd+20240131-1530-SNAPSHOT", "1.2.3+20240131-1530",
        "1.2.3-3-1234567-SNAPSHOT", "1.2.3-3-b234abc-20240131T153000Z-SNAPSHOT", "1.2-b234abc",
        "1.2-3-1234abc-SNAPSHOT", "v1.2.3-3-g1234abc-dirty", "1.2.3-3-1234ab-DIRTY1234abcd",
        "0.0.0+1-1234abcd"}) {
    for (const auto scheme : {VersionScheme::kEarlySemver, VersionScheme::kPvp}) {
      EXPECT_EQ(AllowedImpact(scheme, ParsedVersion("1.2.3"), ParsedVersion(commit)),
                Impact::kAddition)
          << commit;
    }
  }
}

TEST(VersionScheme, NamesTheSmallestVersionThatWouldDo) {
  using enum VersionScheme;
  using enum Impact;
  struct Need {
    VersionScheme scheme;
    const char* from;
    Impact needed;
    const char* smallest;
  };
  for (const auto& [scheme, from, needed, smallest] : std::to_array<Need>({
           {kEarlySemver, "1.2.3", kNone, "1.2.4"},
           {kEarlySemver, "1.2.3", kSourceBreak, "1.3.0"},
           {kEarlySemver, "1.2", kBinaryBreak, "2.0.0"},
           {kEarlySemver, "0.2.3", kBinaryBreak, "0.3.0"},
           {kEarlySemver, "2.0.0-RC1", kBinaryBreak, "2.0.0"},
           {kEarlySemver, "2.1.0-RC1", kBinaryBreak, "3.0.0"},
           {kSemverSpec, "0.2.3", kBinaryBreak, "0.2.4"},
           {kPvp, "1.2.3", kAddition, "1.2.4"},
           {kPvp, "1.2.3", kSourceBreak, "1.3.0"},
           {kPvp, "1.2.3.4", kBinaryBreak, "1.3.0.0"},
           {kStrict, "1.2.3", kBinaryBreak, "1.2.4"},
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
                           "2030-12", "2030/12/31", "soon", "31Dec2020", "2020_01_31", "31122030",
                           "311230", "2030Q1", "31.Dec.2030", "7a3b9c1"}) {
    EXPECT_NE(RefusalOf([&] { Until::Parse(text); }), "") << text;
    EXPECT_NE(RefusalOf([&] { Until::ParseAsMima(text); }), "") << text;
  }
}

TEST(Until, TakesAYearAsAVersionOnlyBesideItsLike) {
  for (const char* text : {"2020.01.31", "20200131", "2020", "12.2020"}) {
    EXPECT_TRUE(Until::Parse(text).MayBeDate("1.0.0")) << text;
    EXPECT_FALSE(Until::Parse(text).MayBeDate(text)) << text;
    EXPECT_FALSE(Until::Parse(Concat('v', text)).MayBeDate("1.0.0")) << text;
  }
}

TEST(Until, TakesTheNameOfAFilterFileAsAVersion) {
  for (const char* name : {"20200131", "2020-01-31", "1.0.2020", "2020.01.31", "1234567"}) {
    const Until until = Until::ParseAsMima(Until::OfMimaVersion(name).value_or(Until()).text());
    EXPECT_TRUE(until.IsVersion()) << name;
    EXPECT_FALSE(until.MayBeDate("1.0.0")) << name;
    EXPECT_EQ(until.HasPassed(kSomeDay, "1.0.0"), false) << name;
  }
  EXPECT_EQ(Until::ParseAsMima("9.0.0").HasPassed(kSomeDay, "7a3b9c1"), std::nullopt);
}

}  // namespace
}  // namespace compat
