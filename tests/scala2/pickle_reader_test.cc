#include "scala2/pickle_reader.h"

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "apimodel/type_builders.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "refusal.h"
#include "scala2/packing.h"
#include "scala2/pickle_builder.h"
#include "support/limits.h"

// What compilers write is tested on their real output, in tests/corpus. These are the corners of
// the format, and pickles that no compiler writes.

namespace compat::scala2 {
namespace {

using testing::HasSubstr;

class HandMadePickle : public testing::Test, protected PickleBuilder {
 protected:
  Type TypeOfMember(size_t index = 0, const KindOfTerm& kind_of_term = {}) const {
    return ReadUnpacked(Bytes(), kind_of_term).classes.at(0).members.at(index).type;
  }
  std::string Error() const {
    return RefusalOf([&] { ReadUnpacked(Bytes()); });
  }
};

TEST(Unpacking, TakesSevenBitsFromEachCharacter) {
  EXPECT_EQ(Unpack("\6\5\1"), std::string({5, 2, 0}));
  EXPECT_EQ(Unpack(Join(std::vector<std::string>(8, "\xC0\x80"), "")), std::string(7, '\xFF'));
}

TEST_F(HandMadePickle, DefinesItsClass) {
  const Unit unit = ReadUnpacked(Bytes());
  ASSERT_EQ(unit.classes.size(), 1U);
  EXPECT_EQ(unit.classes[0].name, FullName::OfClass("p.C"));
  EXPECT_EQ(unit.classes[0].language, Language::kScala2);
  EXPECT_EQ(unit.classes[0].format_minor, 2);
  EXPECT_EQ(unit.classes[0].parents, std::vector{Standard().any});
}

TEST_F(HandMadePickle, NumbersAreSignExtended) {
  const std::vector<std::pair<std::string, int64_t>> numbers = {
      {"\x7F", 127},
      {"\xFF", -1},
      {{'\0', '\xFF'}, 255},
      {"\x80" + std::string(7, '\0'), std::numeric_limits<int64_t>::min()}};
  for (size_t i = 0; i < numbers.size(); ++i) {
    Def(Add(Tag::kConstantType, {AddBytes(Tag::kLongLiteral, numbers[i].first)}));
    EXPECT_EQ(TypeOfMember(i), Type::Of(Constant{Constant::Kind::kLong, numbers[i].second}));
  }
}

TEST_F(HandMadePickle, TheCallerTellsAnObjectFromAPackage) {
  Def(NamedType(Module("syntax", {package}), "Ops"));
  const FullName p = FullName::OfPackage("p");
  EXPECT_EQ(TypeOfMember(), ClassRef(FullName::OfClass("p.syntax.Ops")));
  EXPECT_EQ(TypeOfMember(0, [](FullName, Name) { return FullName::Kind::kObject; }),
            ClassRef(p.Object(Name("syntax")).Class(Name("Ops"))));
}

TEST_F(HandMadePickle, ACapitalisedTermIsTakenForAnObject) {
  Def(NamedType(Module("Syntax", {package}), "Ops"));
  EXPECT_EQ(TypeOfMember(),
            ClassRef(FullName::OfPackage("p").Object(Name("Syntax")).Class(Name("Ops"))));
}

TEST_F(HandMadePickle, AParameterOutsideItsBinderIsItsBound) {
  const Ref bounds = Reserve();
  const Ref param = TypeParam(bounds);
  const Ref use = Use(param);
  Set(bounds, Tag::kBounds, {any, NamedType(package, "Box", {use})});
  Def(Add(Tag::kPolyType, {use, param}));
  Def(use);
  EXPECT_EQ(TypeOfMember(0).As<Method>()->result, Type::Of(ParamRef{0, 0}));
  EXPECT_EQ(TypeOfMember(1), Apply(ClassRef(FullName::OfClass("p.Box")), {&Standard().any, 1}));
}

TEST_F(HandMadePickle, ASharedBinderIsNumberedByWhereItStands) {
  const Ref param = TypeParam(unbounded);
  const Ref lambda = NamedType(package, "Box", {Add(Tag::kPolyType, {Use(param), param})});
  Def(lambda);
  Def(Add(Tag::kMethodType, {lambda}));
  const auto binder_in = [](Type box) {
    return box.As<Applied>()->arguments[0].As<Lambda>()->binder;
  };
  EXPECT_EQ(binder_in(TypeOfMember(0)), 0U);
  EXPECT_EQ(binder_in(TypeOfMember(1).As<Method>()->result), 1U);
}

TEST_F(HandMadePickle, ATypeThatDoublesIsReadOnce) {
  const Ref param = TypeParam(unbounded);
  Ref type = Use(param);
  for (int i = 0; i < 100; ++i) type = NamedType(package, "Pair", {type, type});
  Def(Add(Tag::kExistentialType, {type, param}));
  EXPECT_GE(TypeOfMember().depth(), 100U);
}

TEST_F(HandMadePickle, ATypeThatDoublesThroughBindersIsRefused) {
  const Ref param = TypeParam(unbounded);
  Ref type = Use(param);
  for (int i = 0; i < 100; ++i) {
    type = NamedType(package, "Pair",
                     {Add(Tag::kPolyType, {type, param}), Add(Tag::kPolyType, {type, param})});
  }
  Def(type);
  EXPECT_THAT(Error(), HasSubstr("times its size"));
}

TEST_F(HandMadePickle, ACyclicTypeIsRefused) {
  const Ref type = Reserve();
  Def(type);
  for (const Tag tag : {Tag::kBounds, Tag::kMethodType, Tag::kAnnotatedType}) {
    Set(type, tag, {type});
    EXPECT_THAT(Error(), HasSubstr("the limit of"));
  }
}

TEST_F(HandMadePickle, ACyclicOwnerIsRefused) {
  const Ref module = Reserve();
  Set(module, Tag::kExternalObjectClass, {AddBytes(Tag::kTermName, "q"), module});
  Def(NamedType(module, "T"));
  EXPECT_THAT(Error(), HasSubstr("nesting exceeds the limit"));
}

TEST_F(HandMadePickle, ATypeThatGrowsAcrossMembersIsRefused) {
  Ref type = any;
  for (int i = 0; i < kMaxNesting; ++i) Def(type = NamedType(package, "Box", {type}));
  EXPECT_THAT(Error(), HasSubstr("nests past the limit"));
}

TEST_F(HandMadePickle, NamesAMisplacedOrMissingEntry) {
  const Ref type = Reserve();
  Def(type);
  EXPECT_THAT(Error(), HasSubstr("has tag 11, where a type was expected"));
  Set(type, Tag::kThisType, {any});
  EXPECT_THAT(Error(), HasSubstr("where a symbol was expected"));
  Set(type, Tag::kThisType, {9999});
  EXPECT_THAT(Error(), HasSubstr("no entry #9999"));
}

TEST_F(HandMadePickle, ATruncatedOneIsRefused) {
  const std::string whole = Bytes();
  for (size_t size = 0; size < whole.size(); ++size) {
    EXPECT_THROW(ReadUnpacked(whole.substr(0, size)), CannotCheck) << size;
  }
}

TEST_F(HandMadePickle, NamesAnUnknownVersion) {
  EXPECT_THAT(RefusalOf([&] { ReadUnpacked("\6\1\1"); }), HasSubstr("version 6.1"));
}

}  // namespace
}  // namespace compat::scala2
