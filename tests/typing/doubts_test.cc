#include <string>
#include <string_view>

#include "apimodel/model_builder.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "typing/type_system.h"

namespace compat {
namespace {

class Doubting : public testing::Test {
 protected:
  // The answer, followed by its doubts. It is asked twice, for a cached answer must not differ.
  std::string Conforms(std::string_view sub, std::string_view super) {
    const auto ask = [&] {
      const bool answer = types_.IsSubtype(Model::ParseType(sub), Model::ParseType(super));
      return Concat(answer ? "yes" : "no", DoubtsAsText());
    };
    std::string first = ask();
    EXPECT_EQ(ask(), first);
    return first;
  }

  std::string DoubtsAsText() {
    const Doubts doubts = types_.TakeDoubts();
    return Concat(
        Join(doubts.missing, "", [](const std::string& name) { return Concat(' ', name); }),
        doubts.hit_bound ? " (bound)" : "");
  }

  Model model_{"trait Known  trait Other  class Ref[A]  class Pair[+A, +B]  trait Sink[-A]"};
  TypeSystem types_{model_};
};

TEST_F(Doubting, OnlyAnswersThatNeededAMissingClassAreInDoubt) {
  model_.Add("class Orphan extends Lost, Known { type T = Int }");
  EXPECT_EQ(Conforms("Orphan", "Other"), "no p.Lost");
  EXPECT_EQ(Conforms("Orphan", "Known"), "yes");
  EXPECT_EQ(Conforms("Orphan", "AnyRef"), "yes");
  EXPECT_EQ(Conforms("Orphan", "String"), "no");
  EXPECT_EQ(Conforms("Orphan#T", "Long"), "no");
  EXPECT_EQ(Conforms("Orphan#U", "Long"), "no p.Lost");
  EXPECT_EQ(Conforms("Ref[Lost]", "Known"), "no");
}

TEST_F(Doubting, AMissingNameEqualsItself) {
  model_.Add("object O { type Whole = Int }");
  EXPECT_EQ(Conforms("Lost[O.Whole]", "Lost[Int]"), "yes");
  EXPECT_EQ(Conforms("Lost[Int]", "Lost[Any]"), "no p.Lost");
  EXPECT_EQ(types_.Expand(Model::ParseType("Lost[O.Whole, O.Gone]")),
            Model::ParseType("Lost[Int, O.Gone]"));
  EXPECT_EQ(DoubtsAsText(), " p.Lost p.O.Gone");
}

TEST_F(Doubting, AMatchTypeDoesNotSkipACaseOnAGuess) {
  model_.Add(R"(final class Orphan extends Lost
                object O { type M[X] = X match { case Known => Int  case Any => Long } })");
  EXPECT_EQ(Conforms("O.M[Orphan]", "Long"), "no p.Lost");
}

TEST_F(Doubting, AStandInKnowsItsParentsButNotItsMembers) {
  EXPECT_EQ(Conforms("String", "Int"), "no");
  EXPECT_THAT(types_.Terms(*types_.ClassOf(Standard().int_type), Name("abs")), testing::IsEmpty());
  EXPECT_EQ(DoubtsAsText(), " scala.Int");
}

TEST_F(Doubting, CyclesAndEndlessGrowthEndAtABound) {
  model_.Add(R"(
    class A extends B  class B extends A
    class Grows[X] extends Sink[Sink[Grows[Grows[X]]]]
    object O {
      type Ping = O.Pong  type Pong = O.Ping  type Deeper[X] = O.Deeper[Ref[X]]
      type Spin[X] = X match { case Any => O.Spin[Pair[X, X]] }
      type Nest = Ref[O.Nest]  type Above <: O.Above  val self: O.self.type
    })");
  EXPECT_EQ(Conforms("A", "Known"), "no (bound)");
  EXPECT_EQ(Conforms("B", "A"), "yes");
  EXPECT_EQ(Conforms("Grows[Known]", "Sink[Grows[Known]]"), "no (bound)");
  for (const std::string_view type : {"O.Ping", "O.Deeper[Int]", "O.Spin[Int]", "O.Nest"}) {
    types_.Expand(Model::ParseType(type));
    EXPECT_EQ(DoubtsAsText(), " (bound)") << type;
  }
  for (const std::string_view type : {"O.Ping", "O.Above", "O.self.type"}) {
    types_.Erase(Model::ParseType(type), model_.Class("A"));
    EXPECT_EQ(DoubtsAsText(), " (bound)") << type;
  }
}

TEST_F(Doubting, ATypeThatDoublesAtEachStepIsStillDecided) {
  std::string aliases = "type A0 = Known & Other  type B0 = Known";
  for (int i = 1; i <= 80; ++i) {
    for (const char side : {'A', 'B'}) {
      Append(aliases, " type ", side, i, " = Pair[O.", side, i - 1, ", O.", side, i - 1, "]");
    }
  }
  model_.Add(Concat("object O {", aliases, "}"));
  EXPECT_EQ(Conforms("O.A80", "O.B80"), "yes");
  EXPECT_EQ(Conforms("O.B80", "O.A80"), "no");
  EXPECT_GT(types_.Expand(Model::ParseType("def [T](x: T): O.A80")).depth(), 80);
  EXPECT_EQ(DoubtsAsText(), "");
}

TEST_F(Doubting, AFailureUnderAnOpenAssumptionIsNotRemembered) {
  // Proving the first asks the second, which leads back to the first and fails there.
  model_.Add("class Loop extends Sink[Sink[Loop] | Known], Known");
  EXPECT_EQ(Conforms("Loop", "Sink[Loop] | Known"), "yes");
  EXPECT_EQ(Conforms("Loop", "Sink[Loop]"), "yes");
}

}  // namespace
}  // namespace compat
