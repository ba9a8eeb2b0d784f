#include "jvm/class_reader.h"

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "jvm/class_file_builder.h"
#include "refusal.h"
#include "support/limits.h"

namespace compat::jvm {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Builder = ClassFileBuilder;

std::string ClassFileError(const Builder& builder) {
  return RefusalOf([&] { ReadClassFile(builder.Bytes()); });
}

void AddScalaSignature(Builder& builder, std::string_view annotation, const std::string& value) {
  builder.attributes.push_back(builder.Attribute("ScalaSig"));
  builder.attributes.push_back(builder.Attribute(
      "RuntimeVisibleAnnotations",
      Table({builder.Text(annotation) + Table({builder.Text("bytes") + value})})));
}

TEST(ClassFile, KeepsWhatLinkingNeedsAfterTheBytesAreGone) {
  Builder builder("p/C");
  builder.interfaces = {builder.Class("p/I")};
  const std::string value = builder.Attribute("ConstantValue", builder.Constant(5, U4(0) + U4(7)));
  builder.fields = {builder.Member(Builder::kStatic | Builder::kFinal, "LIMIT", "J", {value}),
                    builder.Member(Builder::kStatic, "initial", "J", {value})};
  builder.methods = {builder.Member(Builder::kPublic, "run", "(I)V")};
  builder.attributes = {builder.Attribute("PermittedSubclasses", Table({builder.Class("p/D")})),
                        builder.Attribute("SourceFile", builder.Text("C.java"))};

  const ClassFile file = ReadClassFile(builder.Bytes());
  const JvmClass& cls = file.linkable;
  EXPECT_EQ(file.source_file, "C.java");
  EXPECT_EQ(cls.name, "p/C");
  EXPECT_EQ(cls.superclass, "java/lang/Object");
  EXPECT_THAT(cls.interfaces, ElementsAre("p/I"));
  EXPECT_THAT(cls.permitted_subclasses, ElementsAre("p/D"));
  EXPECT_THAT(cls.fields, ElementsAre(JvmMember{"LIMIT", "J", {0x18}, true},
                                      JvmMember{"initial", "J", {0x08}, false}));
  EXPECT_THAT(cls.methods, ElementsAre(JvmMember{"run", "(I)V", {0x01}}));
}

TEST(ClassFile, AttributesSayWhereItIsDescribed) {
  using enum ClassFile::Described;
  const std::vector<std::pair<std::vector<std::string_view>, ClassFile::Described>> cases = {
      {{}, kHere}, {{"Scala"}, kElsewhere}, {{"Scala", "TASTY"}, kInTasty}};
  for (const auto& [names, described] : cases) {
    Builder builder("C");
    for (const std::string_view name : names) builder.attributes.push_back(builder.Attribute(name));
    const ClassFile file = ReadClassFile(builder.Bytes());
    EXPECT_EQ(file.described, described);
    EXPECT_EQ(file.linkable.is_scala, described != kHere);
  }
}

TEST(ClassFile, JoinsThePiecesOfALongSignature) {
  Builder builder("C");
  AddScalaSignature(builder, "Lscala/reflect/ScalaLongSignature;",
                    "[" + Table({"s" + builder.Text("ab"), "s" + builder.Text("cd")}));
  EXPECT_EQ(ReadClassFile(builder.Bytes()).scala_signature, "abcd");
}

TEST(ClassFile, RefusesASignatureThatRepeatsItsPieces) {
  Builder builder("C");
  const std::vector<std::string> pieces(1000, "s" + builder.Text(std::string(1000, 'a')));
  AddScalaSignature(builder, "Lscala/reflect/ScalaLongSignature;", "[" + Table(pieces));
  EXPECT_THAT(ClassFileError(builder), HasSubstr("longer than its file"));
}

TEST(ClassFile, TellsAStrippedSignature) {
  Builder builder("C");
  builder.attributes = {builder.Attribute("ScalaSig")};
  EXPECT_EQ(ReadClassFile(builder.Bytes()).described, ClassFile::Described::kNowhere);
}

TEST(ClassFile, RefusesAnnotationsThatNestTooDeeply) {
  Builder builder("C");
  std::string value;
  for (int i = 0; i <= kMaxNesting; ++i) value += "[" + U2(1);
  AddScalaSignature(builder, "Lscala/reflect/ScalaSignature;", value);
  EXPECT_THAT(ClassFileError(builder), HasSubstr("nesting exceeds the limit"));
}

TEST(ClassFile, NamesAreInStandardUtf8) {
  const Builder builder("p/\xC3\xA9\xED\xA0\xB5\xED\xB2\x9C");
  EXPECT_EQ(ReadClassFile(builder.Bytes()).linkable.name, "p/é𝒜");
}

TEST(ClassFile, AMemberOfALocalClassIsLocal) {
  for (const std::string_view outermost : {"", "C"}) {
    Builder builder("C$L$M");
    builder.attributes = {builder.Attribute(
        "InnerClasses",
        Table({builder.Nesting("C$L$M", "C$L", "M"), builder.Nesting("C$L", outermost, "L")}))};
    EXPECT_EQ(ReadClassFile(builder.Bytes()).linkable.is_local, outermost.empty());
  }
}

TEST(ClassFile, RefusesAClassThatIsNestedInItself) {
  Builder builder("C$D");
  builder.attributes = {
      builder.Attribute("InnerClasses", Table({builder.Nesting("C$D", "C$D", "D")}))};
  EXPECT_THAT(ClassFileError(builder), HasSubstr("nested in itself"));
}

TEST(ClassFile, EveryTruncationAndExtensionIsAnError) {
  Builder builder("p/C");
  builder.methods = {builder.Member(Builder::kPublic, "run", "()V", {builder.Signature("()V")})};
  const std::string bytes = builder.Bytes();
  for (size_t size = 0; size < bytes.size(); ++size) {
    EXPECT_THROW(ReadClassFile(bytes.substr(0, size)), CannotCheck) << size;
  }
  EXPECT_THAT(RefusalOf([&] { ReadClassFile(bytes + "x"); }), HasSubstr("stray bytes"));
  EXPECT_THAT(RefusalOf([&] { ReadClassFile("<html>"); }), HasSubstr("not a class file"));
}

TEST(ClassFile, NamesAnUnknownOrMisplacedConstant) {
  Builder unknown("C");
  unknown.Constant(99, "");
  EXPECT_THAT(ClassFileError(unknown), HasSubstr("unknown constant tag 99"));

  Builder misplaced("C");
  misplaced.interfaces = {misplaced.Text("I")};
  EXPECT_THAT(ClassFileError(misplaced), HasSubstr("is of the wrong kind"));
}

TEST(MethodLines, AreTheLowestOfEachMethod) {
  Builder builder("C");
  const std::string lines =
      builder.Attribute("LineNumberTable", Table({U2(0) + U2(12), U2(1) + U2(10)}));
  const std::string code = Concat(U4(0), U4(2), "..", Table({U4(0) + U4(0)}), Table({lines}));
  builder.methods = {builder.Member(0, "concrete", "()V", {builder.Attribute("Code", code)}),
                     builder.Member(0, "abstract", "()V")};
  const std::vector<MethodLine> found = ReadMethodLines(builder.Bytes());
  ASSERT_EQ(found.size(), 2U);
  EXPECT_EQ(found[0].name, "concrete");
  EXPECT_EQ(found[0].line, 10U);
  EXPECT_EQ(found[1].line, 0U);
}

TEST(ModuleExports, LeaveOutThoseToChosenModules) {
  Builder builder("module-info", 0x8000);
  const auto module = [&](std::string_view name) {
    return builder.Constant(19, builder.Text(name));
  };
  const auto exports = [&](std::string_view package, const std::vector<std::string>& to) {
    return builder.Constant(20, builder.Text(package)) + U2(0) + Table(to);
  };
  builder.attributes = {builder.Attribute(
      "Module", Concat(module("m"), U4(0), Table({module("java.base") + U4(0)}),
                       Table({exports("p/impl", {module("friend")}), exports("p/api", {})})))};
  EXPECT_THAT(ReadModuleDescriptor(builder.Bytes()).exports, ElementsAre("p.api"));
  EXPECT_THROW(ReadModuleDescriptor(Builder("C").Bytes()), CannotCheck);
}

}  // namespace
}  // namespace compat::jvm
