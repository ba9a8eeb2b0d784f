#include <string>
#include <string_view>
#include <vector>

#include "apimodel/equality.h"
#include "apimodel/model_builder.h"
#include "apimodel/substitution.h"
#include "gtest/gtest.h"
#include "typing/type_system.h"

namespace compat {
namespace {

class MemberLookup : public testing::Test {
 protected:
  void TearDown() override { EXPECT_TRUE(types_.TakeDoubts().empty()); }

  std::string LinearizationOf(std::string_view cls) {
    return Join(types_.Linearization(model_.Class(cls)), " ",
                [](const ClassDef* base) { return base->name.name(); });
  }

  std::string OwnersOf(std::string_view cls, std::string_view name) {
    return Join(types_.Terms(model_.Class(cls), Name(name)), " ",
                [](OwnedMember term) { return term.owner->name.name(); });
  }

  Type TypeOf(std::string_view cls, std::string_view name) {
    const ClassDef& viewer = model_.Class(cls);
    return types_.Expand(types_.TypeIn(viewer, types_.Terms(viewer, Name(name)).at(0)));
  }

  Type Expanded(std::string_view type) { return types_.Expand(Model::ParseType(type)); }

  Model model_;
  TypeSystem types_{model_};
};

TEST_F(MemberLookup, LaterParentsComeFirstInTheLinearization) {
  model_.Add(R"(trait A  trait B extends A  trait C extends A  class D extends B, C
                trait U extends Any  final class V extends AnyVal, U)");
  EXPECT_EQ(LinearizationOf("D"), "D C B A Object Matchable Any");
  EXPECT_EQ(LinearizationOf("V"), "V U AnyVal Matchable Any");
  EXPECT_TRUE(types_.IsValueClass(model_.Class("V")));
  EXPECT_FALSE(types_.IsValueClass(model_.Class("D")));
}

TEST_F(MemberLookup, OverriddenTermsAreLeftOut) {
  model_.Add(R"(
    trait Base[A] { def f(x: A): Any  def f(x: String): Any  def g: Any  private def h: Int  def this() }
    trait Abstract { abstract def g: Any }
    class Sub extends Base[Int], Abstract { def f(y: Int): Int  def toString: String }
    java class Plain { def run(): Unit }  java class Again extends Plain { abstract def run(): Unit })");
  EXPECT_EQ(OwnersOf("Sub", "f"), "Sub Base");
  EXPECT_EQ(OwnersOf("Sub", "g"), "Base");
  EXPECT_EQ(OwnersOf("Sub", "toString"), "Sub");
  EXPECT_EQ(OwnersOf("Sub", "hashCode"), "Any");
  EXPECT_EQ(OwnersOf("Sub", "h"), "");
  EXPECT_EQ(OwnersOf("Sub", "<init>"), "");
  EXPECT_EQ(OwnersOf("Again", "run"), "Again");
}

TEST_F(MemberLookup, ManyOverloadsArePairedWithTheirOverriders) {
  std::string classes;
  std::string overloads;
  for (int i = 0; i < 2000; ++i) {
    Append(classes, " class C", i);
    Append(overloads, " def f(x: C", i, "): Int");
  }
  model_.Add(Concat(classes, " class Base {", overloads, " def f(): Int } class Sub extends Base {",
                    overloads, "}"));
  const std::vector<OwnedMember> terms = types_.Terms(model_.Class("Sub"), Name("f"));
  ASSERT_EQ(terms.size(), 2001);
  EXPECT_EQ(terms[1999].owner, &model_.Class("Sub"));
  EXPECT_EQ(terms[2000].owner, &model_.Class("Base"));
}

TEST_F(MemberLookup, InheritedTypesAreSeenFromTheSubclass) {
  model_.Add(R"(
    class Box[A]
    class Outer[A] { type T  class Inner[B] { def pair(a: A, b: B): Outer.this.T }  def me: this.type }
    object Ints extends Outer[Int] { type T = String  class Leaf extends Ints.Inner[Box[Long]] })");
  EXPECT_EQ(LinearizationOf("Ints$.Leaf"), "Leaf Inner Object Matchable Any");
  EXPECT_TRUE(
      SameApi(TypeOf("Ints$.Leaf", "pair"), Expanded("def (a: Int, b: Box[Long]): String")));
  EXPECT_EQ(TypeOf("Ints$", "me"), Expanded("Ints.type"));
}

TEST_F(MemberLookup, ASubclassesNamesakeDoesNotCaptureAClass) {
  model_.Add(R"(class Base { class Impl  def make: this.Impl  private type P = Int  def p: this.P }
                class Sub extends Base { class Impl  type P = String })");
  EXPECT_EQ(types_.ClassOf(TypeOf("Sub", "make")), &model_.Class("Base.Impl"));
  EXPECT_EQ(TypeOf("Sub", "p"), Standard().int_type);
}

TEST_F(MemberLookup, SelfTypesAndTypeParametersGiveMembers) {
  model_.Add(R"(trait Units { type Amount = Int }  trait Ledger requires Units { type Key }
                class Ref[A]  object O { val ints: Ref[Int]  val some: Ref[? <: Ledger] })");
  EXPECT_EQ(Expanded("Ledger.this.Amount"), Standard().int_type);
  EXPECT_EQ(Expanded("O.ints.A"), Standard().int_type);
  EXPECT_EQ(types_.ClassOf(Model::ParseType("O.some.A")), &model_.Class("Ledger"));
}

TEST_F(MemberLookup, JavaInnerClassesSeeOuterParametersAndRawParents) {
  model_.Add(R"(
    java class Outer[K] { class Entry { def key(): Outer.this.K } }
    class Sub[K] extends Outer[Int] { class Leaf extends Sub.this.Entry }
    java trait Source[E] { abstract def put(e: E): Unit  abstract def size(): Int }
    java class Raw extends Source { def put(e: FromJavaObject): Unit  var size: Long })");
  EXPECT_TRUE(SameApi(TypeOf("Sub.Leaf", "key"), Expanded("def (): Int")));
  EXPECT_EQ(OwnersOf("Raw", "put"), "Raw");
  EXPECT_EQ(OwnersOf("Raw", "size"), "Raw Source");
}

TEST_F(MemberLookup, EachWayToAPackageObjectsMemberExpandsAlike) {
  model_.Add(R"(trait Aliases { type Inherited = Int }
                object package extends Aliases { opaque type Id = Int  class C  object O { class D } })");
  EXPECT_EQ(Expanded("Inherited"), Standard().int_type);
  for (const std::string_view name : {"Id", "C", "O.D", "O.type"}) {
    EXPECT_EQ(Expanded(Concat("package.", name)), Model::ParseType(name)) << name;
    EXPECT_EQ(Expanded(name), Model::ParseType(name)) << name;
  }
}

TEST_F(MemberLookup, AWrongGuessBetweenPackageAndObjectIsCorrected) {
  model_.Add("package scala  object lower { type T }  package scala.Upper  class C");
  const Type object = SelfOf(FullName::OfPackage("scala").Object(Name("lower")));
  EXPECT_EQ(Expanded("scala.lower.T"), Type::Of(TypeRef{object, Name("T")}));
  EXPECT_EQ(Expanded("scala.Upper.C"), ClassRef(FullName::OfClass("scala.Upper.C")));
}

TEST_F(MemberLookup, ExpandingUnderBindersCapturesNothing) {
  model_.Add(
      "class Pair[A, B]  class Of[F[_]]  object O { type With[X] = Of[[Y] =>> Pair[X, Y]] }");
  const Type expanded = Expanded("def [B](x: Int): [A] =>> O.With[A]");
  EXPECT_TRUE(types_.IsEquivalent(
      expanded, Model::ParseType("def [B](x: Int): [A] =>> Of[[Y] =>> Pair[A, Y]]")));
  EXPECT_FALSE(types_.IsEquivalent(
      expanded, Model::ParseType("def [B](x: Int): [A] =>> Of[[Y] =>> Pair[Y, Y]]")));
  EXPECT_EQ(ParamsOf(expanded)[1].name, Name("x"));
}

}  // namespace
}  // namespace compat
