#include <gtest/gtest.h>

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "apimodel/type_builders.h"
#include "tasty/reading.h"

// The forms that real compilers write are in tests/corpus. These are the rare ones.

namespace compat::tasty {
namespace {

Type TypeOfTree(const std::string& tree) { return LastMember(ValOfType(tree)).type; }

Type BoxOf(Type argument) { return Apply(ClassRef(FullName::OfClass("p.Box")), {&argument, 1}); }

const std::string kUnboundedTree = " TYPEBOUNDS (" + kNothingTree + kAnyTree + ") ";

TEST(TastyTypes, RareTagsAreRead) {
  const Type int_type = Standard().int_type;
  const Type self = SelfOf(FullName::OfClass("p.C"));
  const std::string this_tree = " THIS TYPEREFsymbol @C TERMREFpkg 'p ";
  const std::vector<std::pair<std::string, Type>> cases = {
      {"FLEXIBLEtype (" + kIntTree + ")", Type::Of(Flexible{int_type})},
      {"EXPLICITtpt" + kIntTree, int_type},
      {"SUPERtype (" + this_tree + kAnyTree + ")", Type::Of(SuperType{self, Standard().any})},
      {"SUPER (" + this_tree + ")", Type::Of(SuperType{self, Standard().any})},
      {"CLASSconst" + kIntTree,
       Type::Of(Constant{.kind = Constant::Kind::kClass, .class_of = int_type})},
      {"BYTEconst #255", Type::Of(Constant{Constant::Kind::kByte, -1})},
      {"TYPEREFin ( 'T" + this_tree + kAnyTree + ")",
       Type::Of(TypeRef{Type::Of(SuperType{self, Standard().any}), Name("T")})},
      {"BLOCK ( TYPEREFdirect @T T: TYPEDEF ( 'T" + kIntTree + ") )", int_type},
      {"TYPEREF 'A THIS TYPEREFpkg '<empty>", ClassRef(FullName::OfClass("A"))},
      {"SELECTtpt 'Int SELECT 'scala TERMREFpkg '_root_", int_type},
      {"TYPEBOUNDStpt (" + kIntTree + ")", Type::Of(Bounds{int_type, int_type})},
  };
  for (const auto& [tree, type] : cases) EXPECT_EQ(TypeOfTree(tree), type) << tree;
}

TEST(TastyTypes, TheCallerSaysWhatIsAPackage) {
  const auto read = [](const std::string& name, std::optional<FullName::Kind> kind) {
    const Assembly file = ValOfType("SELECTtpt 'T SELECT '" + name + " TERMREFpkg 'p");
    return SpelledClass(LastMember(file, [&](FullName, Name) { return kind; }).type).owner().kind();
  };
  using enum FullName::Kind;
  EXPECT_EQ(read("lower", kObject), kObject);
  EXPECT_EQ(read("Upper", kPackage), kPackage);
  EXPECT_EQ(read("lower", std::nullopt), kPackage);
  EXPECT_EQ(read("Upper", std::nullopt), kObject);
  EXPECT_EQ(read("package", std::nullopt), kObject);
}

TEST(TastyTypes, ASharedLambdaIsNumberedByWhereItIsUsed) {
  const Member method =
      LastMember(ClassWith("VALDEF ( 'v L: TYPELAMBDAtype ( PARAMtype ( @L 0 )" + kUnboundedTree +
                           "'X ) ) "
                           "DEFDEF ( 'f EMPTYCLAUSE SHAREDtype @L )"));
  const auto* lambda = method.type.As<Method>()->result.As<Lambda>();
  EXPECT_EQ(lambda->binder, 1U);
  EXPECT_EQ(lambda->body, Type::Of(ParamRef{1, 0}));
}

TEST(TastyTypes, AParameterIsNeverSeenOutsideItsMethod) {
  const Member outside = LastMember(
      ClassWith("DEFDEF ( 'f A: TYPEPARAM ( 'A TYPEBOUNDS (" + kNothingTree + kIntTree +
                ") ) "
                "R: APPLIEDtype (" +
                kBoxTree + "TYPEREFdirect @A ) ) DEFDEF ( 'g EMPTYCLAUSE SHAREDtype @R )"));
  EXPECT_EQ(outside.type.As<Method>()->result, BoxOf(Standard().int_type));
}

TEST(TastyTypes, ALinkMayPointIntoASkippedBody) {
  const Member value =
      LastMember(ClassWith("DEFDEF ( 'f" + kAnyTree + "TYPED ( NULLconst T:" + kIntTree +
                           ") ) VALDEF ( 'v SHAREDtype @T )"));
  EXPECT_EQ(value.type, Standard().int_type);
}

TEST(TastyTypes, ACompactAnnotationGivesItsClass) {
  const Type type =
      TypeOfTree("ANNOTATEDtype (" + kIntTree + "APPLIEDtype (" + kBoxTree + kAnyTree + ") )");
  EXPECT_EQ(type, Type::Of(Annotated{Standard().int_type, ClassRef(FullName::OfClass("p.Box"))}));
}

TEST(TastyTypes, TypeAndTermClausesInterleave) {
  const std::string param = " PARAM ( 'x" + kIntTree;
  const Member method = LastMember(
      ClassWith("DEFDEF ( 'f" + param + ") TYPEPARAM ( 'A" + kUnboundedTree + ")" + param + ")" +
                param + ") SPLITCLAUSE" + param + "GIVEN ) EMPTYCLAUSE" + kIntTree + ")"));
  std::vector<std::pair<Clause::Kind, uint32_t>> clauses;
  for (const Clause& clause : method.type.As<Method>()->clauses) {
    clauses.emplace_back(clause.kind, clause.size);
  }
  using enum Clause::Kind;
  EXPECT_EQ(clauses,
            (decltype(clauses){{kPlain, 1}, {kType, 1}, {kPlain, 2}, {kUsing, 1}, {kPlain, 0}}));
}

TEST(TastyMembers, NewerModifiersAreRead) {
  EXPECT_TRUE(LastMember(ClassWith("VALDEF ( 'v" + kIntTree + "TRACKED )")).Is(Modifier::kTracked));
  EXPECT_TRUE(LastMember(ClassWith("TYPEDEF ( 'T" + kIntTree + "INTO )")).Is(Modifier::kInto));
  EXPECT_TRUE(LastMember(ClassWith("DEFDEF ( 'g" + kIntTree + "GIVEN HASDEFAULT )"))
                  .Is(Modifier::kDeferredGiven));
  EXPECT_FALSE(LastMember(ClassWith("DEFDEF ( 'f" + kIntTree + "ELIDED" + kIntTree + ")"))
                   .Is(Modifier::kAbstract));
}

TEST(TastyMembers, TheScala2TwinOfAMacroIsDropped) {
  const Assembly file = ClassWith("DEFDEF ( 'm" + kIntTree + "NULLconst MACRO ERASED )");
  EXPECT_TRUE(Read(file).classes.at(0).members.empty());
}

}  // namespace
}  // namespace compat::tasty
