#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <utility>
#include <vector>

#include "support/limits.h"
#include "support/text.h"
#include "tasty/reading.h"

namespace compat::tasty {
namespace {

using ::testing::HasSubstr;

// `text`, `count` times, with `%` replaced by the number of the repeat and `^` by the one before.
std::string Repeat(int count, const std::string& text) {
  std::string out;
  for (int i = 1; i <= count; ++i) {
    for (const char c : text) out += c == '%' ? Concat(i) : c == '^' ? Concat(i - 1) : Concat(c);
  }
  return out;
}

// Values whose types are each made from the one before.
Assembly Chain(int count, const std::string& first, const std::string& next) {
  return ClassWith("VALDEF ( 'v t0: " + first + " ) " +
                   Repeat(count, "VALDEF ( 'v t%: " + next + " ) "));
}

TEST(TastyDamage, IsRefusedWithItsCause) {
  const std::vector<std::pair<Assembly, std::string>> cases = {
      {ValOfType("S: SHAREDtype @S"), "does not point backward"},
      {ValOfType("S: APPLIEDtype (" + kBoxTree + "SHAREDtype @S )"), "limit"},
      {ValOfType("S: REFINEDtype ( 'x SHAREDtype @S" + kIntTree + ")"), "limit"},
      {ValOfType("S: METHODtype ( SHAREDtype @S )"), "limit"},
      {ValOfType("ANNOTATEDtype (" + kIntTree + "S: APPLY ( SHAREDterm @S ) )"), "limit"},
      {ValOfType(Repeat(kMaxNesting + 1, "BYNAMEtype ") + kIntTree), "limit"},
      {Chain(kMaxNesting + 1, kIntTree, "BYNAMEtype SHAREDtype @t^"), "limit"},
      {ClassWith("DEFDEF ( 'f" + kIntTree + "S: THROW SHAREDterm @S INLINE )"), "limit"},
      {ValOfType("TYPEREFdirect 99999"), "past the end"},
      {ValOfType("TYPEREF 99999 TERMREFpkg 'p"), "no name 99999"},
      {ValOfType("S: TYPEREFsymbol @S TERMREFpkg 'p"), "expected a definition"},
      {ValOfType("PARAMtype ( @C 0 )"), "expected a binder"},
      {ValOfType("S: METHODtype ( PARAMtype ( @S 0 ) )"), "has no parameter 0"},
      {ValOfType("WHILE ( TRUEconst UNITconst )"), "expected a type"},
      {ValOfType(kIntTree + "FINAL UNITconst"), "expected a modifier"},
      {ValOfType("INTconst " + Repeat(11, "#1 ") + "1"), "too many digits"},
      {{.trees = "PACKAGE ( TERMREFpkg 0 )", .names = {"#2 ( 0 0 )"}}, "not earlier"},
  };
  for (const auto& [file, cause] : cases) {
    EXPECT_THAT(FaultIn(file), HasSubstr(cause)) << file.trees.substr(0, 300);
  }
}

TEST(TastyDamage, NamesThatDoubleAreRefused) {
  Assembly file = ClassWith("VALDEF ( 60" + kIntTree + ")");
  file.names = {"'a"};
  for (int i = 0; i < 60; ++i) file.names.push_back(Concat("#3 ( ", i, ' ', i, " )"));
  EXPECT_THAT(FaultIn(file), HasSubstr("limit"));
}

TEST(TastyDamage, ATypeThatDoublesIsNotExpanded) {
  const Assembly file = Chain(100, kIntTree, "ANDtype ( SHAREDtype @t^ SHAREDtype @t^ )");
  EXPECT_EQ(LastMember(file).type.depth(), 101U);
}

TEST(TastyDamage, ATypeThatDoublesUnderBindersIsRefused) {
  const std::string method = "METHODtype ( SHAREDtype @t^ ) ";
  EXPECT_THAT(FaultIn(Chain(100, kIntTree, "ANDtype ( " + method + method + ")")),
              HasSubstr("limit"));
}

TEST(TastyDamage, AnInlineBodyThatDoublesIsNotExpanded) {
  const std::string statements = Repeat(100, "t%: APPLY ( SHAREDterm @t^ SHAREDterm @t^ ) ");
  const Member method = LastMember(ClassWith("DEFDEF ( 'f" + kIntTree + "BLOCK ( t0: TERMREF 'x" +
                                             kBoxTree + statements + ") INLINE )"));
  EXPECT_EQ(method.inline_body->uses.size(), 2U);
}

TEST(TastyDamage, ALocalClassThatMentionsItselfEnds) {
  const Member value = LastMember(
      ValOfType("TYPEREFdirect @L BLOCK ( UNITconst L: TYPEDEF ( 'L TEMPLATE ( APPLIEDtype (" +
                kBoxTree + "TYPEREFdirect @L ) ) ) )"));
  EXPECT_TRUE(value.type.Is<Applied>());
}

}  // namespace
}  // namespace compat::tasty
