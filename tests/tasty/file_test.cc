#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "refusal.h"
#include "tasty/reading.h"
#include "tasty/trees/numbers.h"

namespace compat::tasty {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

TEST(TastyNumbers, TakeTheirSignFromTheFirstDigit) {
  const std::vector<std::pair<std::string, int64_t>> cases = {
      {"\xFF", -1}, {"\xC0", -64},     {{"\x00\xC0", 2}, 64},
      {"\xBF", 63}, {"\x7F\xBF", -65}, {{"\x7F\0\0\0\0\0\0\0\0\x80", 10}, INT64_MIN}};
  for (const auto& [bytes, value] : cases) {
    ByteCursor in(bytes);
    EXPECT_EQ(ReadSigned(in), value);
  }
  ByteCursor natural("\xC0");
  EXPECT_EQ(ReadNat(natural), 64U);
}

TEST(TastyHeader, KnownVersionsAreReadInSilence) {
  for (uint32_t minor = 0; minor <= 10; ++minor) {
    Assembly file = ClassWith("");
    file.minor = minor;
    const Unit unit = Read(file);
    EXPECT_THAT(unit.warnings, IsEmpty());
    EXPECT_EQ(unit.compiler, "Scala 3.3.7");
    EXPECT_EQ(unit.classes.at(0).format_minor, minor);
  }
}

TEST(TastyHeader, NewerAndExperimentalVersionsAreReadWithAWarning) {
  EXPECT_THAT(Read({.minor = 11}).warnings, ElementsAre(HasSubstr("TASTy 28.11")));
  EXPECT_THAT(Read({.experimental = 1}).warnings, ElementsAre(HasSubstr("28.3-experimental-1")));
}

TEST(TastyHeader, AnUnknownTagNamesTheCompilerAndWhatWeRead) {
  const std::vector<Assembly> files = {
      ValOfType("#200 ( )"),
      ClassWith("VALDEF ( 'v" + kIntTree + "FINAL #55 )"),
      {.trees = "PACKAGE ( TERMREFpkg 1 )", .names = {"'p", "#50 ( 0 )"}},
      {.sections = {{"Attributes", "#40"}}},
  };
  for (Assembly file : files) {
    file.minor = 12;
    file.compiler = "Scala 3.12.0";
    EXPECT_THAT(FaultIn(file),
                AllOf(HasSubstr("unknown"), HasSubstr("Scala 3.12.0"), HasSubstr("28.0 to 28.10")));
  }
}

TEST(TastyHeader, OtherFormatsAreNamed) {
  EXPECT_THAT(FaultIn({.major = 29}), HasSubstr("unknown major version"));
  EXPECT_THAT(FaultIn({.major = 23}), HasSubstr("early TASTy"));
  EXPECT_EQ(DescribeEarlyTasty(Assembly{.major = 23, .minor = 0}.Bytes()),
            "TASTy 23.0 (Dotty 0.x)");
  EXPECT_EQ(DescribeEarlyTasty(Assembly().Bytes()), std::nullopt);
  EXPECT_EQ(DescribeEarlyTasty("<html>"), std::nullopt);
  EXPECT_THAT(RefusalOf([&] { ReadUnit("\x5C\xA1\xAB\x20"); }), HasSubstr("best-effort"));
  EXPECT_THAT(RefusalOf([&] { ReadUnit("<html>"); }), HasSubstr("not a TASTy file"));
}

TEST(TastyFile, EveryTruncationIsAnError) {
  const std::string bytes = ValOfType(kIntTree).Bytes();
  for (size_t size = 0; size < bytes.size(); ++size) {
    EXPECT_THROW(ReadUnit(bytes.substr(0, size)), CannotCheck) << size;
  }
}

TEST(TastyNames, EachKindHasItsSpelling) {
  // Names 0 to 4 are `a`, `b`, `$`, `a$$b` and `a.b`; the entry under test is name 5.
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"#2 ( 4 0 )", "a.b.a"},  {"#3 ( 0 1 )", "a$$b"},        {"#4 ( 0 1 )", "a$b"},
      {"#10 ( 2 7 0 )", "a$7"}, {"#10 ( 2 7 )", "$7$"},        {"#11 ( 0 0 )", "a$default$1"},
      {"#20 ( 0 )", "super$a"}, {"#20 ( 3 )", "a$$super$b"},   {"#21 ( 3 )", "a$$inline$b"},
      {"#23 ( 0 )", "a"},       {"#62 ( 0 1 4 #255 4 )", "a"}, {"#63 ( 0 4 4 )", "a"},
  };
  for (const auto& [entry, spelling] : cases) {
    Assembly file = ClassWith("VALDEF ( 5" + kIntTree + ")");
    file.names = {"'a", "'b", "'$", "#3 ( 0 1 )", "#2 ( 0 1 )", entry};
    EXPECT_EQ(LastMember(file).name.text(), spelling) << entry;
  }
}

TEST(TastyAttributes, AreRead) {
  Assembly file = ClassWith("");
  file.sections = {{"Attributes", "#1 #2 #5 #31 #129 'src/C.java #160 'later"}, {"Other", "#0"}};
  const Unit unit = Read(file);
  EXPECT_EQ(unit.source_file, "src/C.java");
  EXPECT_TRUE(unit.classes.at(0).erases_as_scala2);
  EXPECT_EQ(unit.classes.at(0).language, Language::kJava);
}

TEST(TastyLikeness, LooksPastTheCompilerAndPositionsOnly) {
  Assembly plain = ClassWith("VALDEF ( 'x" + kIntTree + ")");
  plain.sections = {{"Positions", "1 9"}, {"Attributes", "#2"}};
  const auto is_alike_after = [&](auto edit) {
    Assembly edited = plain;
    edit(edited);
    return ReadAlike(plain.Bytes(), edited.Bytes());
  };
  EXPECT_TRUE(is_alike_after([](Assembly& file) { file.compiler = "Scala 3.3.10"; }));
  EXPECT_TRUE(is_alike_after([](Assembly& file) { file.sections[0].text = "2 9 9"; }));
  EXPECT_FALSE(is_alike_after([](Assembly& file) { file.minor = 4; }));
  EXPECT_FALSE(is_alike_after([](Assembly& file) { file.experimental = 1; }));
  EXPECT_FALSE(is_alike_after([](Assembly& file) { file.sections[1].text = "#1"; }));
  for (const std::string& member :
       {"VALDEF ( 'y" + kIntTree + ")", "DEFDEF ( 'x" + kIntTree + ")"}) {
    EXPECT_FALSE(is_alike_after([&](Assembly& file) { file.trees = ClassWith(member).trees; }));
  }
  EXPECT_FALSE(ReadAlike(plain.Bytes(), plain.Bytes() + '\x80'));
}

TEST(TastySourceMap, GivesTheLineOfEachPointAndTheComments) {
  Assembly file{.trees = "TYPEDEF ( 'C TEMPLATE ( ) ) D: TYPEDEF ( 'D TEMPLATE ( ) )"};
  // Three lines of 9 characters. C starts at 0 and has its point at 12; D, at address 11, starts
  // at 25.
  file.sections = {{"Positions", "3 9 9 9  7 0 20 12  4 'C.scala  #0 94 25 9"},
                   {"Comments", "@D ( #104 #105 ) 0"}};
  const SourceMap map = ReadSourceMap(file.Bytes());
  const Unit unit = Read(file);
  EXPECT_EQ(map.lines.at(unit.classes.at(0).origin), 2U);
  EXPECT_EQ(map.lines.at(unit.classes.at(1).origin), 3U);
  EXPECT_EQ(map.comments.at(unit.classes.at(1).origin), "hi");
}

}  // namespace
}  // namespace compat::tasty
