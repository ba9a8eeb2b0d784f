#include "apimodel/equality.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <functional>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

#include "apimodel/model_builder.h"
#include "apimodel/type_builders.h"

namespace compat {
namespace {

template <typename Api>
void ExpectSameApi(const Api& a, const Api& b, bool expected) {
  EXPECT_EQ(SameApi(a, b), expected);
  EXPECT_EQ(SameApi(b, a), expected);
  EXPECT_EQ(ApiHash(a) == ApiHash(b), expected);
}

Type LambdaOver(BinderId binder, Type body) {
  const std::array params = {Param{Name("X"), Standard().unbounded}};
  return Type::Of(Lambda{binder, params, body});
}

Type FirstParamOf(BinderId binder) { return Type::Of(ParamRef{binder, 0}); }

TEST(Equality, OfClasses) {
  struct Row {
    std::string_view a, b;
    bool same;
  };
  for (const Row& row : std::vector<Row>{
           {"class C[A] { def f: A }", "class C[B] { def f: B }", true},
           {"class C[A, B] { def f: A }", "class C[A, B] { def f: B }", false},
           {"class C[A]", "class C[+A]", false},
           {"class C[A]", "class C[A <: Int]", false},
           {"class C[A <: C[A]]", "class C[B <: C[B]]", true},
           {"class C { def f[A](x: A): A }", "class C { def f[B](x: B): B }", true},
           {"class C { def f(x: Int): Int }", "class C { def f(y: Int): Int }", false},
           {"class C { def f(x: Int): Int }", "class C { def f(x: Int = _): Int }", false},
           {"class C { def f(x: Int): Int }", "class C { def f(using x: Int): Int }", false},
           {"class C { def f: Int }", "class C { def f(): Int }", false},
           {"class C { def f: Int }", "class C { val f: Int }", false},
           {"class C { def f: Int }", "class C { private[p] def f: Int }", false},
           {"class C { type T[X] = L[X] }", "class C { type T[Y] = L[Y] }", true},
           {"class C { opaque type T = Int }", "class C { opaque type T = Long }", false},
           {"class C { type T[X] = X match { case [t] L[t] => t } }",
            "class C { type T[Y] = Y match { case [u] L[u] => u } }", true},
           {"class C { type T[X] = X match { case [t] L[t] => t } }",
            "class C { type T[X] = X match { case [t] L[t] => X } }", false},
           {"class C { def f: Int  def g: Int  class D  class E }",
            "class C { class E  def g: Int  class D  def f: Int }", true},
           {"class C { def f: Int  def f: Int  def g: Int }",
            "class C { def g: Int  def g: Int  def f: Int }", false},
           {"class C { class D { def f: Int } }", "class C { class D }", true},
           {"class C extends A, B", "class C extends B, A", false},
           {"class C", "class C requires A", false},
           {"class C", "final class C", false},
           {"abstract class C", "trait C", false},
       }) {
    SCOPED_TRACE(Concat(row.a, "  against  ", row.b));
    ExpectSameApi(Model(row.a).Class("C"), Model(row.b).Class("C"), row.same);
  }
}

TEST(Equality, CountsAnnotationsAndInlineBodiesButNotWhereOrByWhatItWasCompiled) {
  const Model model("class C { def f: Int }");
  const auto expect_after = [&](const std::function<void(ClassDef&, Member&)>& edit, bool same) {
    ClassDef edited = model.Class("C");
    edit(edited, edited.members.front());
    ExpectSameApi(model.Class("C"), edited, same);
  };
  expect_after([](ClassDef& cls, Member& member) { cls.origin = member.origin = 7; }, true);
  expect_after([](ClassDef& cls, Member&) { cls.format_minor = 9; }, true);
  expect_after([](ClassDef&, Member& member) { member.target_name = Name("g"); }, false);
  expect_after([](ClassDef&, Member& member) { member.annotations = {{Standard().any}}; }, false);
  expect_after([](ClassDef&, Member& m) { m.inline_body = std::make_shared<InlineBody>(); }, false);
}

TEST(Equality, AnInnerBinderShadowsAnOuterOneWithItsId) {
  const Type shadowed = LambdaOver(0, LambdaOver(0, FirstParamOf(0)));
  ExpectSameApi(shadowed, LambdaOver(1, LambdaOver(2, FirstParamOf(2))), true);
  ExpectSameApi(shadowed, LambdaOver(1, LambdaOver(2, FirstParamOf(1))), false);
}

TEST(Equality, OneHandleCanMeanDifferentThingsUnderDifferentBinders) {
  ExpectSameApi(LambdaOver(0, LambdaOver(1, FirstParamOf(0))),
                LambdaOver(1, LambdaOver(0, FirstParamOf(0))), false);
}

TEST(Equality, AnUnboundReferenceEqualsOnlyItself) {
  ExpectSameApi(LambdaOver(0, FirstParamOf(5)), LambdaOver(1, FirstParamOf(5)), true);
  ExpectSameApi(LambdaOver(0, FirstParamOf(5)), LambdaOver(1, FirstParamOf(6)), false);
  ExpectSameApi(LambdaOver(0, FirstParamOf(5)), LambdaOver(5, FirstParamOf(5)), false);
}

TEST(Equality, ARefinementDoesNotBindItsParent) {
  const auto refined = [](BinderId outer, BinderId inner) {
    return LambdaOver(outer, Type::Of(Refined{inner, FirstParamOf(outer), {}}));
  };
  ExpectSameApi(refined(0, 0), refined(0, 1), true);
}

TEST(Equality, DoesNotExpandATypeThatDoublesAtEachStep) {
  const auto doubling = [](BinderId binder, Type last) {
    Type type = FirstParamOf(binder);
    for (int step = 0; step < 200; ++step) type = Type::Of(AndType{type, type});
    return LambdaOver(binder, Type::Of(OrType{type, last}));
  };
  ExpectSameApi(doubling(0, Standard().any), doubling(1, Standard().any), true);
  ExpectSameApi(doubling(0, Standard().any), doubling(1, Standard().null), false);
}

// Users keep the hashes that `api --hashes` prints, and compare them with later ones.
TEST(Equality, TheHashIsTheSameInEveryRun) {
  EXPECT_EQ(ApiHash(Model::ParseType("[A] =>> scala.Option[A]")), 17140934927887351456U);
}

}  // namespace
}  // namespace compat
