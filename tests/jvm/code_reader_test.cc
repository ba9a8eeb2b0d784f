#include "jvm/code_reader.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <vector>

#include "jvm/class_file_builder.h"
#include "refusal.h"
#include "support/text.h"

namespace compat::jvm {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

constexpr char kVersionWithNoFrames = 49;
constexpr char kPop = '\x57';
constexpr char kReturn = '\xB1';
constexpr char kInvokeStatic = '\xB8';

class CodeReaderTest : public ::testing::Test {
 protected:
  std::string NameAndType(std::string_view name, std::string_view descriptor) {
    return file_.Constant(12, Concat(file_.Text(name), file_.Text(descriptor)));
  }
  std::string Call(std::string_view owner, std::string_view name, std::string_view descriptor) {
    return kInvokeStatic +
           file_.Constant(10, Concat(file_.Class(owner), NameAndType(name, descriptor)));
  }

  // Each reference of a static method with this code.
  std::vector<std::string> Read(std::string_view descriptor, const std::string& code,
                                char version = 61) {
    const std::string attribute = Concat(U4(0), U4(code.size()), code, U2(0), U2(0));
    file_.methods = {file_.Member(ClassFileBuilder::kStatic, "run", descriptor,
                                  {file_.Attribute("Code", attribute)})};
    std::vector<std::string> read;
    std::string bytes = file_.Bytes();
    bytes[7] = version;
    ReadCode(bytes, "A.class")->ForEachReference(0, [&](const JvmReference& each) {
      read.push_back(Concat(each.owner, each.IsUpcast() ? " as " : ".", each.name));
    });
    return read;
  }

  ClassFileBuilder file_{"p/A"};
};

TEST_F(CodeReaderTest, StepsOverSwitchesAndWideInstructions) {
  const std::string table = Concat("\x03\xAA", U2(0), U4(0), U4(7), U4(8), U4(0), U4(0));
  const std::string lookup = Concat("\x03\xAB", U2(0), U4(0), U4(1), U4(0xB8B8B8B8), U4(0));
  const std::string increment = "\xC4\x84\x01\xB8\xB8\xB8";
  EXPECT_THAT(Read("()V", Concat(table, lookup, increment, Call("p/B", "f", "()V"), kReturn)),
              ElementsAre("p/B.f"));
}

TEST_F(CodeReaderTest, FollowsAnObjectPastWideValues) {
  // aload_2, lload_0, dup2_x1, pop2: a long, and the object on top of it.
  const std::string code =
      Concat("\x2C\x1E\x5D\x58", Call("p/B", "f", "(JLp/Parent;)I"), kPop, kReturn);
  EXPECT_THAT(Read("(JLp/Child;)V", code), ElementsAre("p/B.f", "p/Child as p/Parent"));
}

TEST_F(CodeReaderTest, RefusesCodeThatEndsEarly) {
  EXPECT_THAT(RefusalOf([&] { Read("()V", Call("p/B", "f", "()V").substr(0, 2)); }),
              HasSubstr("A.class: the data ends early"));
}

TEST_F(CodeReaderTest, RefusesAConstantThatIsItsOwnArgument) {
  const std::string handle = file_.Constant(15, Concat('\6', Call("p/B", "make", "()V").substr(1)));
  const std::string dynamic = file_.Constant(17, Concat(U2(0), NameAndType("x", "I")));
  file_.attributes = {file_.Attribute("BootstrapMethods", Table({handle + Table({dynamic})}))};
  EXPECT_THAT(RefusalOf([&] { Read("()V", Concat('\x13', dynamic, kReturn)); }),
              HasSubstr("nesting exceeds"));
}

TEST_F(CodeReaderTest, RefusesCodeThatWouldTakeQuadraticTime) {
  const std::string call = Call("p/B", "f", Concat('(', std::string(60'000, 'I'), ")V"));
  std::string code;
  while (code.size() < 60'000) code += call;
  EXPECT_THAT(RefusalOf([&] { Read("()V", code, kVersionWithNoFrames); }),
              HasSubstr("far more than a file of its size"));
}

}  // namespace
}  // namespace compat::jvm
