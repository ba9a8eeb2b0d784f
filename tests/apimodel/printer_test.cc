#include "apimodel/printer/printer.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <bit>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "apimodel/model_builder.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"

namespace compat {
namespace {

using Spellings = std::vector<std::pair<std::string_view, std::string_view>>;

std::string Printed(Type type, PrintStyle style = {}) {
  return Print(Model(), FullName::OfClass("p.C"), type, style);
}

Type Operation(Type left, std::string_view op, Type right) {
  return Apply(ClassRef(FullName::OfPackage("p").Class(Name(op))), std::array{left, right});
}

TEST(Printer, SpellsTypes) {
  for (const auto& [model, source] : Spellings{
           {"scala.Function1[A, B]", "A => B"},
           {"scala.Function0[A]", "() => A"},
           {"scala.Function2[A, B, D]", "(A, B) => D"},
           {"scala.ContextFunction1[A, B]", "A ?=> B"},
           {"scala.Function1[scala.Function1[A, B], scala.Function1[A, B]]", "(A => B) => A => B"},
           {"scala.Function1[scala.Tuple2[A, B], D]", "((A, B)) => D"},
           {"scala.Function1[=> A, B]", "(=> A) => B"},
           {"scala.Function1[?, B]", "Function1[?, B]"},
           {"Function1[A, B]", "Function1[A, B]"},
           {"scala.Tuple1[A]", "Tuple1[A]"},
           {"A *: B *: scala.EmptyTuple", "A *: B *: EmptyTuple"},
           {"A *: B *: T", "A *: B *: T"},
           {"(A *: B) *: T", "(A *: B) *: T"},
           {R"(scala.NamedTuple.NamedTuple[scala.Tuple2["a", "b"], scala.Tuple2[A, B]])",
            "(a: A, b: B)"},
           {"(A & B) | D", "A & B | D"},
           {"(A | B) & D", "(A | B) & D"},
           {"A | scala.Function1[A, B]", "A | (A => B)"},
           {"L[? >: A <: B]", "L[? >: A <: B]"},
           {"[X] =>> M[X, A]", "[X] =>> M[X, A]"},
           {"[X, _$1, _$2] =>> M[X, _$2]", "[X, _, Y] =>> M[X, Y]"},
           {"scala.ImpureFunction1[A, B]", "A => B"},
           {"M[Long, java.lang.Long]", "M[scala.Long, java.lang.Long]"},
           {"M[[X] =>> L[X]]", "M[L]"},
           {"A match { case [t] L[t] => t  case B => A }",
            "A match { case L[t] => t; case B => A }"},
           {"A with { type T = Int, def f(x: self.T): Int }",
            "A { type T = Int; def f(x: this.T): Int }"},
           {"scala.Function1[A, Any] with { def apply(x: A): x.T }", "(x: A) => x.T"},
           {"scala.PolyFunction with { def apply[X](x: X): L[X] }", "[X] => (x: X) => L[X]"},
           {"exists[T] M[T, T]", "M[T, T] forSome { type T }"},
           {"A#T", "A#T"},
           {"O.x.type", "O.x.type"},
           {"O.T", "O.T"},
           {"C.this.T", "T"},
           {"FromJavaObject", "Object"},
           {"M[scala.Predef.String, String]", "M[String, String]"},
           {"M[scala.collection.mutable.Seq[A], scala.collection.immutable.Seq[A]]",
            "M[mutable.Seq[A], immutable.Seq[A]]"},
           {"[List] =>> M[scala.List, List]", "[List] =>> M[scala.List, List]"},
       }) {
    EXPECT_EQ(Printed(Model::ParseType(model)), source);
  }
}

TEST(Printer, SpellsMembers) {
  for (const auto& [model, source] : Spellings{
           {"def f(x: Int, y: Int = _): Int", "def f(x: Int, y: Int = ...): Int"},
           {"def f(x: => Int, ys: Int*): A", "def f(x: => Int, ys: Int*): A"},
           {"abstract def f[B >: A <: Int](using o: L[B]): B",
            "def f[B >: A <: Int](using o: L[B]): B"},
           {"def f[F[X]](implicit o: L[F]): Int", "def f[F[X]](implicit o: L[F]): Int"},
           {"def f[B](x: B)(implicit evidence$1: Ord[B]): B", "def f[B: Ord](x: B): B"},
           {"def f(using x$1: Ord[A]): A", "def f(using Ord[A]): A"},
           {"def f(x: L): x.T", "def f(x: L): x.T"},
           {"private[p] final lazy val x: Int", "private[p] final lazy val x: Int"},
           {"final val x: 1", "final val x = 1"},
           {"var x_: Int", "var x_ : Int"},
           {"protected def this(x: A)", "protected def this(x: A)"},
           {"def this()(implicit evidence$1: Ord[A])", "def this()(using Ord[A])"},
           {"final given def ord[B](using o: L[B]): Ord[B]", "given ord[B](using o: L[B]): Ord[B]"},
           {"extension def f[B](x: B)(y: Int): B", "extension [B](x: B) def f(y: Int): B"},
           {"extension def f(x: A)(using o: L): A", "extension (x: A) def f(using o: L): A"},
           {"type T[X] = M[X, A]", "type T[X] = M[X, A]"},
           {"type T[+X] <: L[X]", "type T[+X] <: L[X]"},
           {"opaque type T <: L = Int", "opaque type T <: L = Int"},
           {"opaque type T[X] = L[X]", "opaque type T[X] = L[X]"},
           {"final object O", "object O"},
       }) {
    const Model library(Concat("class C[A] { ", model, " }"));
    EXPECT_EQ(Print(library, library.Class("C"), library.Class("C").members.front()), source);
  }
}

TEST(Printer, SpellsClasses) {
  for (const auto& [model, source] : Spellings{
           {"final class C[+A] extends B[A], D", "final class C[+A] extends B[A] with D"},
           {"sealed trait C requires D", "sealed trait C { self: D => }"},
           {"case class C extends Object, scala.Product, java.io.Serializable", "case class C"},
           {"sealed abstract enum class C[-A] extends scala.reflect.Enum", "enum C[-A]"},
           {"final case enum class C extends E", "case C extends E"},
       }) {
    const Model library(model);
    EXPECT_EQ(Print(library, library.Class("C")), source);
  }
}

TEST(Printer, PutsTheReceiverOfARightAssociativeExtensionFirst) {
  const Model library("class C { extension def f[A](rest: L[A])(head: A): L[A] }");
  Member member = library.MemberOf("C", "f");
  member.name = Name("+:");
  EXPECT_EQ(Print(library, library.Class("C"), member),
            "extension [A](head: A) def +:(rest: L[A]): L[A]");
}

TEST(Printer, AlwaysShowsTheAnnotationsThatBindClients) {
  const Model library("class C { def f: Int }");
  Member member = library.MemberOf("C", "f");
  member.target_name = Name("g");
  member.annotations = {{Model::ParseType("scala.deprecated"), {Name("Use h"), Name("since=1.2")}},
                        {Model::ParseType("scala.throws[E]")}};
  EXPECT_EQ(Print(library, library.Class("C"), member),
            R"(@deprecated @throws[E] @targetName("g") def f: Int)");
  EXPECT_THAT(Print(library, library.Class("C"), member, {.annotations = true}),
              testing::StartsWith(R"(@deprecated("Use h", since = "1.2") @throws[E] )"));
}

TEST(Printer, ShowsOnRequestWhatTwoDeclarationsMayDifferInAlone) {
  const Model library(
      "class C { def f[A](implicit evidence$1: Ord[A]): Int  abstract def g: Int }");
  const auto printed = [&](std::string_view name, PrintStyle style) {
    return Print(library, library.Class("C"), library.MemberOf("C", name), style);
  };
  EXPECT_EQ(printed("f", {}), "def f[A: Ord]: Int");
  EXPECT_EQ(printed("f", {.body = true, .evidence = true}), "def f[A](implicit Ord[A]): Int = ...");
  EXPECT_EQ(printed("g", {.body = true}), "def g: Int");
}

TEST(Printer, GroupsOperatorsByPrecedenceAndAssociativity) {
  const Type a = Model::ParseType("A");
  EXPECT_EQ(Printed(Operation(Operation(a, "*", a), "+", a)), "A * A + A");
  EXPECT_EQ(Printed(Operation(Operation(a, "+", a), "*", a)), "(A + A) * A");
  EXPECT_EQ(Printed(Operation(a, "-", Operation(a, "-", a))), "A - (A - A)");
  EXPECT_EQ(Printed(Operation(Operation(a, "+:", a), "+", a)), "(A +: A) + A");
}

TEST(Printer, QuotesOnlyNamesThatNeedIt) {
  for (const auto& [name, source] : Spellings{{"type", "`type`"},
                                              {"a b", "`a b`"},
                                              {"a-b", "`a-b`"},
                                              {"1st", "`1st`"},
                                              {"=>", "`=>`"},
                                              {"<:<", "<:<"},
                                              {"unary_!", "unary_!"},
                                              {"größe", "größe"}}) {
    EXPECT_EQ(Printed(ClassRef(FullName().Class(Name(name)))), source);
  }
}

TEST(Printer, SpellsLiterals) {
  using enum Constant::Kind;
  for (const auto& [constant, source] : std::vector<std::pair<Constant, std::string_view>>{
           {{kLong, -1}, "-1L"},
           {{kChar, '\''}, R"('\'')"},
           {{kDouble, std::bit_cast<int64_t>(2.0)}, "2.0"},
           {{kFloat, std::bit_cast<int32_t>(-0.1F)}, "-0.1f"},
           {{kString, 0, Name("a\"\n\x1b")}, R"("a\"\n\u001b")"},
       }) {
    EXPECT_EQ(Printed(Type::Of(constant)), source);
  }
}

TEST(Printer, TellsApartNamesThatTheContrastHasToo) {
  const Type mutable_seq = Model::ParseType("scala.collection.mutable.Seq[A]");
  EXPECT_EQ(Printed(mutable_seq), "Seq[A]");
  EXPECT_EQ(Printed(mutable_seq, {.contrast = Model::ParseType("scala.collection.Seq[A]")}),
            "mutable.Seq[A]");
}

TEST(Printer, GivesEveryPackageOnRequest) {
  EXPECT_EQ(Printed(Model::ParseType("java.util.List[java.sql.Date]"), {.qualified = true}),
            "java.util.List[java.sql.Date]");
}

TEST(Printer, NamesTheParametersOfAnOpenedBinder) {
  EXPECT_EQ(Printed(Open(Model::ParseType("[Elem] =>> Int")).front()), "Elem");
}

TEST(Printer, CutsATypeThatDoublesAtEachStep) {
  Type type = Standard().int_type;
  for (int step = 0; step < 1000; ++step) type = Type::Of(AndType{type, type});
  const std::string text = Printed(type, {.contrast = type});
  EXPECT_LT(text.size(), 2100U);
  EXPECT_TRUE(text.ends_with("..."));
}

TEST(Printer, SymbolsHideWhatTheCompilerAdds) {
  const FullName package = FullName::OfPackage("p");
  Member member;
  member.name = Name("<init>");
  EXPECT_EQ(SymbolOf(package.Object(Name("O")).Class(Name("C")), member), "p.O.C.this");
  member.name = Name("f$default$1");
  member.modifiers = {Modifier::kDefaultGetter};
  EXPECT_EQ(SymbolOf(package.Object(Name("File$package")), member), "p.f");
  EXPECT_EQ(SymbolOf(FullName().Object(Name("File$package")), member), "f");
}

}  // namespace
}  // namespace compat
