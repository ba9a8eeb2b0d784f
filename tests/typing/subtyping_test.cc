#include <span>
#include <string_view>

#include "apimodel/model_builder.h"
#include "gtest/gtest.h"
#include "typing/type_system.h"

namespace compat {
namespace {

enum class Relation : uint8_t { kBelow, kEquivalent, kUnrelated };
using enum Relation;

struct RelationCase {
  std::string_view left;
  Relation relation;
  std::string_view right;
};

constexpr std::string_view kCommonClasses = R"(
  trait Animal  class Cat extends Animal  class Dog extends Animal  trait Pet
  trait Seq[+A]  final class List[+A] extends Seq[A]  class Ref[A]  trait Sink[-A]
  class Map[K, +V]  class Pair[A, B]
  package java.lang  java trait CharSequence  java trait Comparable[T]
)";

// Both directions are checked, and no answer may be in doubt.
void ExpectRelations(std::string_view declarations, std::initializer_list<RelationCase> cases) {
  Model model(kCommonClasses);
  model.Add(declarations);
  TypeSystem types(model);
  for (const RelationCase& test : cases) {
    SCOPED_TRACE(Concat(test.left, "  against  ", test.right));
    const Type left = Model::ParseType(test.left);
    const Type right = Model::ParseType(test.right);
    for (const bool expand : {false, true}) {
      const Type a = expand ? types.Expand(left) : left;
      const Type b = expand ? types.Expand(right) : right;
      EXPECT_EQ(types.IsSubtype(a, b), test.relation != kUnrelated);
      EXPECT_EQ(types.IsSubtype(b, a), test.relation == kEquivalent);
    }
    const Doubts doubts = types.TakeDoubts();
    EXPECT_TRUE(doubts.empty()) << Join(doubts.missing, ", ");
  }
}

TEST(Subtyping, BuiltInsNeedNoLibrary) {
  ExpectRelations("",
                  {
                      {"Nothing", kBelow, "Null"},
                      {"Null", kBelow, "Cat"},
                      {"Null", kUnrelated, "Int"},
                      {"Int", kBelow, "AnyVal"},
                      {"Int", kUnrelated, "Long"},
                      {"Int", kUnrelated, "AnyRef"},
                      {"AnyRef", kEquivalent, "Object"},
                      {"AnyRef", kBelow, "Matchable"},
                      {"Matchable", kBelow, "Any"},
                      {"Any", kBelow, "AnyKind"},
                      {"FromJavaObject", kEquivalent, "Any"},
                      {"FromJavaObject", kEquivalent, "AnyRef"},
                      {"1", kBelow, "Int & Singleton"},
                      {"1", kUnrelated, "2"},
                      {"scala.Function1[Animal, Cat]", kBelow, "scala.Function1[Cat, Animal]"},
                      {"scala.ContextFunction1[Cat, Cat]", kUnrelated, "scala.Function1[Cat, Cat]"},
                      {"scala.&[Cat, Pet]", kEquivalent, "Pet & Cat"},
                  });
}

TEST(Subtyping, ArgumentsFollowVariance) {
  ExpectRelations("class Cats extends Seq[Cat]  class Both extends Cats, Seq[Pet]",
                  {
                      {"List[Cat]", kBelow, "Seq[Animal]"},
                      {"Sink[Animal]", kBelow, "Sink[Cat]"},
                      {"Ref[Cat]", kUnrelated, "Ref[Animal]"},
                      {"Map[Int, Cat]", kBelow, "Map[Int, Animal]"},
                      {"Both", kBelow, "Seq[Cat & Pet]"},
                      {"Seq[Cat] & Seq[Pet]", kEquivalent, "Seq[Cat & Pet]"},
                  });
}

TEST(Subtyping, WildcardsAndExistentials) {
  ExpectRelations(R"(
    class Cage[A <: Animal] extends Ref[A]  class Nested[A] extends Ref[List[A]]
    java class JList[A]  java class JArrayList[A] extends JList[A]
    object O { type Alias[A] = Ref[A]  type Twice[A] = Pair[A, A] })",
                  {
                      {"Ref[Cat]", kBelow, "Ref[? <: Animal]"},
                      {"Ref[Animal]", kBelow, "Ref[? >: Cat]"},
                      {"Ref[? <: Cat]", kBelow, "Ref[?]"},
                      {"List[? <: Cat]", kEquivalent, "List[Cat]"},
                      {"Cage[?]", kEquivalent, "Cage[? <: Animal]"},
                      {"Cage[?]", kBelow, "Ref[? <: Animal]"},
                      {"Nested[?]", kUnrelated, "Ref[List[Any]]"},
                      {"Nested[? <: Cat]", kBelow, "Ref[? <: List[Cat]]"},
                      {"O.Alias[?]", kEquivalent, "Ref[?]"},
                      {"O.Twice[?]", kEquivalent, "exists[T] Pair[T, T]"},
                      {"Pair[Cat, Cat]", kBelow, "exists[T <: Animal] Pair[T, T]"},
                      {"Pair[Cat, Dog]", kUnrelated, "exists[T] Pair[T, T]"},
                      {"Pair[Int, Int]", kUnrelated, "exists[T <: Animal] Pair[T, T]"},
                      {"exists[T] Pair[T, T]", kBelow, "Pair[?, ?]"},
                      {"JList", kEquivalent, "JList[?]"},
                      {"JArrayList[Cat]", kBelow, "JList"},
                  });
}

TEST(Subtyping, UnionsAndIntersections) {
  ExpectRelations("", {
                          {"Cat | Dog", kBelow, "Animal"},
                          {"(Cat | Dog) | Int", kEquivalent, "Int | Dog | Cat"},
                          {"Cat & Pet", kBelow, "Animal & Pet"},
                          {"Cat | Null", kEquivalent, "Cat"},
                          {"(Cat | Dog) & Pet", kEquivalent, "(Cat & Pet) | (Dog & Pet)"},
                          {"1 | 2", kBelow, "1 | 2 | 3"},
                      });
}

TEST(Subtyping, HigherKinds) {
  ExpectRelations(R"(
    trait Functor[F[_]]  trait Co[+F[_]]
    object O { type L[A] = List[A]  type Keyed[K] = [V] =>> Map[K, V]  type F[+A] <: Seq[A] })",
                  {
                      {"Functor[List]", kEquivalent, "Functor[[X] =>> List[X]]"},
                      {"Functor[O.L]", kEquivalent, "Functor[List]"},
                      {"Functor[List]", kUnrelated, "Functor[Seq]"},
                      {"Co[List]", kBelow, "Co[Seq]"},
                      {"Co[O.F]", kBelow, "Co[Seq]"},
                      {"Functor[O.L]", kBelow, "Functor[?]"},
                      {"Functor[O.Keyed[Int]]", kEquivalent, "Functor[[X] =>> Map[Int, X]]"},
                      {"Functor[O.Keyed[Int]]", kUnrelated, "Functor[[X] =>> Map[X, Int]]"},
                      {"O.F[Cat]", kBelow, "O.F[Animal]"},
                      {"O.F[Cat]", kBelow, "Seq[Animal]"},
                      {"[X] =>> List[X]", kBelow, "[X <: Cat] =>> List[X]"},
                  });
}

TEST(Subtyping, PathsAndProjections) {
  ExpectRelations(R"(
    class Graph { class Node  type Label }
    object O { val g: Graph  val h: Graph  val same: O.g.type  val one: 1  class C }
    object Forward { val o: O.type })",
                  {
                      {"O.g.Node", kBelow, "Graph#Node"},
                      {"O.g.Node", kUnrelated, "O.h.Node"},
                      {"O.g.Label", kBelow, "Graph#Label"},
                      {"O.g.Label", kUnrelated, "O.h.Label"},
                      {"O.same.Node", kEquivalent, "O.g.Node"},
                      {"O.same.type", kEquivalent, "O.g.type"},
                      {"O.g.type", kBelow, "Graph"},
                      {"O.one.type", kEquivalent, "1"},
                      {"Forward.o.C", kEquivalent, "O.C"},
                      {"Graph.this.type", kBelow, "Graph"},
                      {"Null", kUnrelated, "O.type"},
                      {"Null", kBelow, "O.g.type"},
                  });
}

TEST(Subtyping, AbstractAndOpaqueTypes) {
  ExpectRelations(R"(
    trait T { opaque type Id <: Animal = Cat  type Range >: Cat <: Animal }
    object O extends T { opaque type Named[N, +V] >: V = V })",
                  {
                      {"O.Id", kBelow, "Animal"},
                      {"O.Id", kUnrelated, "Cat"},
                      {"T.this.Id", kUnrelated, "Cat"},
                      {"Cat", kBelow, "O.Range"},
                      {"O.Range", kBelow, "Animal"},
                      {"Cat", kBelow, "O.Named[1, Animal]"},
                      {"O.Named[1, Cat]", kUnrelated, "O.Named[2, Cat]"},
                  });
}

TEST(Subtyping, Refinements) {
  ExpectRelations(
      R"(
    trait Step { type In  type Out }
    class Count extends Step { type Out = Int  def run(x: Cat): Int  val size: Int  private val secret: Int })",
      {
          {"Step with { type Out = Int }", kBelow, "Step"},
          {"Count", kBelow, "Step with { type Out <: AnyVal }"},
          {"Step with { type Out = Cat }", kUnrelated, "Step with { type Out = Animal }"},
          {"Step with { type In = Cat, type Out = Int }", kEquivalent,
           "Step with { type Out = Int } with { type In = Cat }"},
          {"Step with { type In = Cat, type Out = self.In }", kEquivalent,
           "Step with { type In = Cat, type Out = Cat }"},
          {"Count", kBelow, "Any with { def run(y: Cat): AnyVal, val size: Int }"},
          {"Count", kUnrelated, "Any with { def run(y: Dog): Int }"},
          {"Count", kUnrelated, "Any with { val secret: Int }"},
          {"Any with { def apply(s: Step): s.Out }", kEquivalent,
           "Any with { def apply(t: Step): t.Out }"},
          {"Any with { def size: Int }", kBelow, "Any with { def size: AnyVal }"},
          {"Any with { val size: Int }", kBelow, "Any with { def size: Int }"},
      });
}

TEST(Subtyping, MethodsAndTheirParameters) {
  ExpectRelations("", {
                          {"def [A](x: A): List[A]", kEquivalent, "def [B](y: B): List[B]"},
                          {"def [A](x: A): List[A]", kBelow, "def [A <: Cat](x: A): Seq[Cat]"},
                          {"def [A, B](x: A): B", kUnrelated, "def [A, B](x: B): A"},
                          {"def (x: Cat): Int", kUnrelated, "def (x: Animal): Int"},
                          {"def (using x: Cat): Int", kEquivalent, "def (implicit y: Cat): Int"},
                          {"def (using x: Cat): Int", kUnrelated, "def (x: Cat): Int"},
                          {"def (x: Cat)(y: Cat): Int", kUnrelated, "def (x: Cat, y: Cat): Int"},
                          {"def [A <: Ref[A]](x: A): A", kBelow, "def [A <: Ref[A]](x: A): Ref[A]"},
                          {"=> Cat", kBelow, "=> Animal"},
                          {"=> Cat", kUnrelated, "Cat"},
                          {"Cat*", kBelow, "Animal*"},
                      });
}

constexpr std::string_view kTupleClasses = R"(
  package scala
  sealed trait Tuple  sealed abstract class *:[+H, +T] extends scala.Tuple
  scala2 final class Tuple2[+A, +B]
  object Tuple$package { object EmptyTuple extends scala.Tuple  type EmptyTuple = this.EmptyTuple.type }
  package scala.compiletime.ops
  object int { type S[N] <: Int  type +[A, B] <: Int  type /[A, B] <: Int  type <[A, B] <: Boolean }
  object string { type +[A, B] <: String }
  package p
)";

TEST(Subtyping, TuplesHaveTwoSpellings) {
  ExpectRelations(kTupleClasses,
                  {
                      {"scala.Tuple2[Int, Cat]", kEquivalent, "Int *: Cat *: scala.EmptyTuple"},
                      {"scala.Tuple2[Int, Cat]", kBelow, "Int *: scala.Tuple"},
                      {"scala.Tuple2[Int, Cat]", kUnrelated, "Int *: scala.EmptyTuple"},
                  });
}

TEST(Subtyping, MatchTypesReduceOrCompareByCases) {
  ExpectRelations(Concat(kTupleClasses, R"(
    sealed trait Shape permits Dot  final class Dot extends Shape
    object O {
      type Elem[X] = X match { case String => Char  case [t] List[t] => t  case Any => X }
      type Item[Y] = Y match { case String => Char  case [u] List[u] => u  case Any => Y }
      type IsPet[X] = X match { case Pet => true  case Any => false }
      type Size[X] = X match {
        case scala.EmptyTuple => 0  case [h, t] h *: t => scala.compiletime.ops.int.S[O.Size[t]] }
      type Fill[N] = N match {
        case 0 => scala.EmptyTuple  case [n] scala.compiletime.ops.int.S[n] => Cat *: O.Fill[n] }
      type Unknown
    })"),
                  {
                      {"O.Elem[String]", kEquivalent, "Char"},
                      {"O.Elem[List[Cat]]", kEquivalent, "Cat"},
                      {"O.Elem[Int]", kEquivalent, "Int"},
                      {"O.Elem[O.Unknown]", kUnrelated, "Char"},
                      {"O.Elem[O.Unknown]", kEquivalent, "O.Item[O.Unknown]"},
                      {"O.Elem[O.Unknown]", kUnrelated, "O.IsPet[O.Unknown]"},
                      {"O.IsPet[Cat]", kUnrelated, "false"},
                      {"O.IsPet[Shape]", kEquivalent, "false"},
                      {"O.Size[scala.Tuple2[Int, Cat]]", kEquivalent, "2"},
                      {"O.Fill[2]", kEquivalent, "scala.Tuple2[Cat, Cat]"},
                  });
}

TEST(Subtyping, ConstantOperationsFold) {
  ExpectRelations(kTupleClasses,
                  {
                      {"scala.compiletime.ops.int.+[2, 3]", kEquivalent, "5"},
                      {"scala.compiletime.ops.int.<[scala.compiletime.ops.int.S[2147483647], 0]",
                       kEquivalent, "true"},
                      {"scala.compiletime.ops.int./[1, 0]", kBelow, "Int"},
                      {R"(scala.compiletime.ops.string.+["a", "b"])", kEquivalent, R"("ab")"},
                  });
}

TEST(Subtyping, AProofCannotRestOnItself) {
  ExpectRelations("class Loop extends Sink[Sink[Loop]]", {{"Loop", kUnrelated, "Sink[Loop]"}});
}

}  // namespace
}  // namespace compat
