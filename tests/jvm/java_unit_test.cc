#include <string>
#include <string_view>
#include <vector>

#include "apimodel/type_builders.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "jvm/class_file_builder.h"
#include "jvm/class_reader.h"
#include "refusal.h"
#include "support/limits.h"

// What javac writes is tested on its real output, in tests/corpus. These are files that it would
// write only with special options, or never.

namespace compat::jvm {
namespace {

using testing::HasSubstr;
using Builder = ClassFileBuilder;

Unit ReadWithMethod(std::string_view signature) {
  Builder builder("p/C");
  builder.methods = {builder.Member(Builder::kPublic, "f", "()V", {builder.Signature(signature)})};
  return ReadJavaUnit(builder.Bytes());
}

const Method& FirstMethodOf(const Unit& unit) {
  return *unit.classes.at(0).members.at(0).type.As<Method>();
}

TEST(JavaUnit, WhatSourceDidNotDeclareIsEmpty) {
  Builder anonymous("C$1");
  anonymous.attributes = {anonymous.Attribute("EnclosingMethod", U4(0))};
  for (const Builder& builder :
       {anonymous, Builder("C", Builder::kSynthetic), Builder("p/package-info")}) {
    EXPECT_TRUE(ReadJavaUnit(builder.Bytes()).classes.empty());
  }
}

TEST(JavaUnit, ADollarAloneMakesNoNestedClass) {
  const Unit unit = ReadJavaUnit(Builder("p/A$B").Bytes());
  EXPECT_EQ(unit.classes.at(0).name, FullName::OfClass("p.A$B"));
}

TEST(JavaUnit, ParameterNamesSkipTheOuterInstance) {
  Builder builder("C$D");
  builder.attributes = {
      builder.Attribute("InnerClasses", Table({builder.Nesting("C$D", "C", "D")}))};
  const std::string names =
      Concat('\3', builder.Text("this$0"), U2(0), builder.Text("size"), U2(0), U2(0), U2(0));
  builder.methods = {builder.Member(Builder::kPublic, "<init>", "(LC;IJ)V",
                                    {builder.Attribute("MethodParameters", names)})};
  const Method& constructor = FirstMethodOf(ReadJavaUnit(builder.Bytes()));
  ASSERT_EQ(constructor.params.size(), 2U);
  EXPECT_EQ(constructor.params[0].name.text(), "size");
  EXPECT_EQ(constructor.params[0].type, Standard().int_type);
  EXPECT_EQ(constructor.params[1].name.text(), "x$1");
}

TEST(JavaUnit, ABoundMayNameALaterParameter) {
  const Method& method = FirstMethodOf(ReadWithMethod("<A:TB;B:Ljava/lang/Object;>()TA;"));
  EXPECT_EQ(method.params[0].type.As<Bounds>()->high, Type::Of(ParamRef{0, 1}));
  EXPECT_EQ(method.params[1].type.As<Bounds>()->high, Standard().from_java_object);
  EXPECT_EQ(method.result, Type::Of(ParamRef{0, 0}));
}

TEST(JavaUnit, ScalaClassesHaveTheirSourceNames) {
  EXPECT_EQ(FirstMethodOf(ReadWithMethod("()Lp/$colon$colon;")).result,
            ClassRef(FullName::OfClass("p.::")));
}

TEST(JavaUnit, NamesAMalformedSignature) {
  for (const std::string_view signature :
       {"", "(", "()", "(Q)V", "()VV", "()L;", "()Lp/C<I", "()Lp/C.;", "<A>()V", "<A:>()V",
        "<A:I;>()V", "<A::>()V", "()TA"}) {
    EXPECT_THAT(RefusalOf([&] { ReadWithMethod(signature); }),
                HasSubstr(Concat("malformed signature '", signature, "'")));
  }
}

TEST(JavaUnit, RefusesTypesThatNestTooDeeply) {
  const std::string arrays = Concat("()", std::string(kMaxNesting + 1, '['), 'I');
  EXPECT_THAT(RefusalOf([&] { ReadWithMethod(arrays); }), HasSubstr("nesting exceeds the limit"));
}

TEST(JavaUnit, RefusesAMentionedClassThatIsNestedInItself) {
  Builder builder("C");
  builder.interfaces = {builder.Class("A")};
  builder.attributes = {builder.Attribute(
      "InnerClasses", Table({builder.Nesting("A", "B", "a"), builder.Nesting("B", "A", "b")}))};
  EXPECT_THAT(RefusalOf([&] { ReadJavaUnit(builder.Bytes()); }), HasSubstr("the limit"));
}

TEST(JavaUnit, RefusesManyUsesOfOneHugeConstant) {
  Builder builder("C");
  builder.fields.assign(20000, builder.Member(Builder::kPublic, std::string(60000, 'a'), "I"));
  EXPECT_THAT(RefusalOf([&] { ReadJavaUnit(builder.Bytes()); }), HasSubstr("times its size"));
}

}  // namespace
}  // namespace compat::jvm
