#include <string>
#include <string_view>
#include <utility>

#include "apimodel/model_builder.h"
#include "gtest/gtest.h"
#include "typing/type_system.h"

namespace compat {
namespace {

constexpr std::string_view kErasedClasses = R"(
  trait A  trait B  class C  class AB extends A, B  class BA extends B, A
  final class Meters extends AnyVal { param val value: Double }
  final class Wrap[T] extends AnyVal { param val value: T }
  final class Many[T] extends AnyVal { param val value: Array[T] }
  object O { opaque type Id <: Any = Long  type Some <: A  type M[X] = X match { case Int => C } }
  package scala
  trait Tuple  class *:[H, T] extends scala.Tuple  trait PolyFunction
  object Tuple$package { object EmptyTuple  type EmptyTuple = this.EmptyTuple.type }
  package p
)";

void ExpectDescriptors(std::string_view language,
                       std::initializer_list<std::pair<std::string_view, std::string_view>> cases) {
  for (const auto& [declaration, descriptor] : cases) {
    const Model model(Concat(kErasedClasses, language, " class Owner {", declaration, "}"));
    TypeSystem types(model);
    const ClassDef& owner = *model.LibraryClasses().back();
    EXPECT_EQ(types.DescriptorOf({&owner, &owner.members.front()}), descriptor) << declaration;
    EXPECT_TRUE(types.TakeDoubts().empty()) << declaration;
  }
}

TEST(Erasure, Scala3) {
  ExpectDescriptors(
      "", {
              {"def f(a: Unit, b: Nothing, c: AnyVal): Unit",
               "(Lscala/runtime/BoxedUnit;Lscala/runtime/Nothing$;Ljava/lang/Object;)V"},
              {"val f: Unit", "()Lscala/runtime/BoxedUnit;"},
              {"def f[T <: C](a: T)(using b: O.Id): O.Some", "(Lp/C;J)Lp/A;"},
              {"def f(a: => Int, b: Int*): O.type",
               "(Lscala/Function0;Lscala/collection/immutable/Seq;)Lp/O$;"},
              {"def f[T, R <: AnyRef, I <: Int](a: Array[T], b: Array[R]): Array[I]",
               "(Ljava/lang/Object;[Ljava/lang/Object;)[I"},
              {"def f(a: Meters, b: Array[Meters], c: Wrap[Int]): Many[Int]",
               "(D[Lp/Meters;Ljava/lang/Integer;)Ljava/lang/Object;"},
              {"def f(a: B & A, b: A & C): C | Null", "(Lp/A;Lp/C;)Lp/C;"},
              {"def f(a: AB | BA, b: BA | AB): Int | Long", "(Lp/B;Lp/A;)Ljava/lang/Object;"},
              {"def f(a: Int *: scala.EmptyTuple.type): Int *: scala.EmptyTuple",
               "(Lscala/Tuple1;)Lscala/Product;"},
              {"def f[X](a: O.M[Int]): O.M[X]", "(Lp/C;)Ljava/lang/Object;"},
              {"def f(a: scala.PolyFunction with { def apply[T](x: T): T }): "
               "scala.ContextFunction0[Int]",
               "(Lscala/Function1;)Lscala/Function0;"},
              {"class Inner { def this(x: Int) }", "(Lp/Owner;I)V"},
          });
}

TEST(Erasure, Scala2) {
  ExpectDescriptors("scala2", {
                                  {"val f: Unit", "()V"},
                                  {"def f(a: B & A, b: A & C): A & AB", "(Lp/B;Lp/C;)Lp/AB;"},
                                  {"def f[I <: Int](a: Array[I]): Array[Nothing]",
                                   "(Ljava/lang/Object;)[Ljava/lang/Object;"},
                              });
}

TEST(Erasure, Java) {
  ExpectDescriptors("java", {
                                {"def f[T <: B & A](a: T, b: Array[Object & T], c: Int*): Meters",
                                 "(Lp/B;[Lp/B;[I)Lp/Meters;"},
                            });
}

TEST(Erasure, SignaturesCountTypeClauses) {
  const Model model("class Box[A, B] { def this(x: Int)  def size: Int }");
  TypeSystem types(model);
  const ClassDef& box = model.Class("Box");
  const ErasedSignature expected = {
      .params = {{.type_clause_size = 2}, {{FullName::OfClass("scala.Int")}}},
      .result = {box.name},
      .is_signed = true};
  EXPECT_EQ(types.SignatureOf({&box, &model.MemberOf("Box", "<init>")}), expected);
  EXPECT_FALSE(types.SignatureOf({&box, &model.MemberOf("Box", "size")}).is_signed);
}

}  // namespace
}  // namespace compat
