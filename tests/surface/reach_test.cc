#include "surface/reach.h"

#include <gtest/gtest.h>

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "apimodel/model_builder.h"
#include "support/parallel.h"

namespace compat {
namespace {

using enum ClassUse;

constexpr EnumSet<ClassUse> kHeld = {kHold, kSelect};

// A model, and what clients reach in it.
struct Reached {
  explicit Reached(std::string_view declarations) : model(declarations) {}

  Reach Analyse(const Exclusions& exclusions = {}) const { return {model, exclusions}; }
  EnumSet<ClassUse> UsesOf(std::string_view cls) const {
    return Analyse().UsesOf(model.Class(cls));
  }
  OwnedMember MemberOf(std::string_view cls, std::string_view name) const {
    return {&model.Class(cls), &model.MemberOf(cls, name)};
  }
  EnumSet<MemberUse> UsesOf(std::string_view cls, std::string_view name) const {
    TypeSystem types(model);
    return Analyse().UsesOf(model.Class(cls), MemberOf(cls, name), types);
  }
  void Inline(std::string_view cls, std::string_view name, std::vector<InlineUse> uses) const {
    model.MemberOf(cls, name).inline_body =
        std::make_shared<InlineBody>(InlineBody{.uses = std::move(uses)});
  }

  Model model;
};

InlineUse Selection(std::string_view owner, std::string_view member) {
  return {InlineUse::Kind::kMember, Model::ParseType(owner), Name(member)};
}

TEST(Reach, AHiddenClassHasTheUsesThatItsLeakAllows) {
  struct Case {
    std::string_view api;
    EnumSet<ClassUse> uses;
  };
  const std::vector<Case> cases = {
      {"object Api { }", {}},
      {"object Api { private[p] def get: H }", {}},
      {"object Api { def get: H }", kHeld},
      {"object Api { def all: Box[H] }  class Box[A]", kHeld},
      {"object Api { def put(h: H): Unit }", {kPass}},
      {"object Api { def each(f: Box[H]): Unit }  class Box[A]", {kHold, kSelect, kPass}},
      {"object Api { type T <: H }", kHeld},
      {"object Api { opaque type T = H }", {}},
      {"object Api { type T = H }", {kHold, kSelect, kInstantiate, kExtend, kInherit}},
      {"object Api { private[p] type T = H  def get: Api.T }", kHeld},
      {"final class Api { protected def get: H }", {}},
      {"trait Api { protected def get: H }", kHeld},
      {"final class Api extends Box[H]  class Box[A]", kHeld},
      {"final class Api extends H", {kSelect}},
      {"class Api extends H { def this() }", {kSelect, kInherit}},
      {"final class A extends H  final class B extends H", kHeld},
      {"private[p] trait L extends H  private[p] trait R extends H  object A extends L, R",
       {kSelect}},
      {"private[p] class M { def next: H }  object Api { def get: M }", kHeld},
      {"private[p] object Impl { def get: H }", {}},
      {"private[p] object Impl { def get: H }  object Api { val impl: Impl.type }", kHeld},
  };
  for (const auto& [api, uses] : cases) {
    const Reached library(Concat("private[p] class H { def this() } ", api));
    EXPECT_EQ(library.UsesOf("H").bits(), uses.bits()) << api;
  }
}

TEST(Reach, ModifiersAndConstructorsDecideWhoCanExtendAndCreate) {
  struct Case {
    std::string_view declarations;
    EnumSet<ClassUse> uses;
  };
  const std::vector<Case> cases = {
      {"class C { def this() }", {kInstantiate, kExtend, kInherit}},
      {"final class C { def this() }", {kInstantiate}},
      {"abstract class C { def this() }", {kExtend, kInherit}},
      {"class C { protected def this() }", {kExtend, kInherit}},
      {"class C { private[p] def this() }", {}},
      {"sealed trait C  final class D extends C", {}},
      {"sealed trait C  trait D extends C", {kInherit}},
      {"sealed trait C  private[p] trait D extends C", {}},
  };
  for (const auto& [declarations, uses] : cases) {
    const EnumSet<ClassUse> expected = uses | kHeld | EnumSet<ClassUse>{kName};
    EXPECT_EQ(Reached(declarations).UsesOf("C").bits(), expected.bits()) << declarations;
  }
}

TEST(Reach, AHiddenParameterTypeWithOneAbstractMethodTakesALambda) {
  const Reached library(R"(
    private[p] trait One { abstract def run(n: Int): Unit }
    private[p] trait Two extends One { abstract def stop(): Unit }
    object Api { def submit(a: One, b: Two): Unit })");
  EXPECT_TRUE(library.UsesOf("One").Has(kLambda));
  EXPECT_FALSE(library.UsesOf("Two").Has(kLambda));
}

TEST(Reach, TheCompanionOfALeakedClassOffersOnlyItsImplicits) {
  const Reached library(R"(
    private[p] class H
    private[p] object H { implicit def order: Int  def plain: Int }
    object Api { def get: H })");
  EXPECT_TRUE(library.UsesOf("H$", "order").Has(MemberUse::kCall));
  EXPECT_TRUE(library.UsesOf("H$", "plain").empty());
}

TEST(Reach, AMemberIsOverridableOnlyIfSomeOpenDescendantLeavesItSo) {
  const Reached library(R"(
    sealed trait Base { def free: Int  def fixed: Int  final def last: Int }
    trait Open extends Base { final def fixed: Int })");
  EXPECT_TRUE(library.UsesOf("Base", "free").Has(MemberUse::kOverride));
  EXPECT_FALSE(library.UsesOf("Base", "fixed").Has(MemberUse::kOverride));
  EXPECT_FALSE(library.UsesOf("Base", "last").Has(MemberUse::kOverride));
}

TEST(Reach, InlineBodiesLeakWhatTheyUseOnlyIfClientsCanExpandThem) {
  const Reached library(R"(
    private[p] class H { def first: Int  def second: Int  def third: Int }
    object Api {
      inline def outer: Int  private[p] inline def inner: Int  private[p] inline def unused: Int
    })");
  library.Inline("Api$", "outer", {Selection("H", "first"), Selection("Api.type", "inner")});
  library.Inline("Api$", "inner", {Selection("H", "second"), Selection("Api.type", "outer")});
  library.Inline("Api$", "unused", {Selection("H", "third")});

  EXPECT_EQ(library.UsesOf("H", "first"), EnumSet<MemberUse>{MemberUse::kInlined});
  EXPECT_EQ(library.UsesOf("H", "second"), EnumSet<MemberUse>{MemberUse::kInlined});
  EXPECT_TRUE(library.UsesOf("H", "third").empty());
  EXPECT_EQ(library.Analyse().HowItLeaks(library.MemberOf("H", "first")),
            "H is private[p], but the inline body of Api.outer uses it.");
}

TEST(Reach, SaysHowAClassLeaks) {
  const Reached library(R"(
    private[p] object Impl { class Cursor }
    object Database { def cursor: Impl.Cursor })");
  const Reach reach = library.Analyse();
  EXPECT_EQ(reach.HowItLeaks(library.model.Class("Impl$.Cursor")),
            "Cursor is inside the private[p] Impl, but Database.cursor returns it.");
  EXPECT_EQ(reach.HowItLeaks(library.model.Class("Database$")), "");
}

TEST(Reach, GivesTheWholeWayFromAPublicName) {
  const Reached library(R"(
    private[p] class Row
    private[p] trait Rows { def next: Row }
    private[p] class Cursor extends Rows
    object Database { def cursor: Cursor })");
  const Reach reach = library.Analyse();
  const ClassDef& row = library.model.Class("Row");
  EXPECT_EQ(reach.HowItLeaks(row),
            "Row is private[p], but Database.cursor returns Cursor, which extends Rows, whose "
            "member next returns it.");
  const std::vector<LeakStep> way = reach.WayTo(row);
  ASSERT_EQ(way.size(), 3U);
  EXPECT_EQ(way[0].from.member, library.MemberOf("Database$", "cursor").member);
  EXPECT_EQ(way[1].route, LeakStep::Route::kParent);
  EXPECT_EQ(way[2].to.cls, &row);
}

TEST(Reach, AReferenceIsFollowedWhateverItsPrefix) {
  for (const std::string_view api : {
           "object Api { def get: (Other & Types)#T }",
           "object Api { def get: (Types & Other)#T }",
           ("private[p] trait More { private[p] type T = Int }  "
            "object Api { def get: (More | Types)#T }"),
           "object Api { def get(of: Types): of.T }",
           "object Api { def get[A <: Types]: A#T }",
           "class Api[A <: Types] { def get: A#T }",
           "private[p] class Cell[A] { private[p] type U = A }  object Api { def get: Cell[H]#U }",
       }) {
    const Reached library(
        Concat("private[p] class H  trait Other  trait Types { private[p] type T = H }  ", api));
    EXPECT_TRUE(library.UsesOf("H").Has(kSelect)) << api;
  }
}

TEST(Reach, WhatLiesBeyondTheBoundsStaysApi) {
  std::string aliases = "private[p] type T0 = H  ";
  std::string traits = "private[p] trait P0 { private[p] type T = H }  ";
  for (int i = 1; i <= 1500; ++i) {
    Append(aliases, "private[p] type T", i, " = Api.T", i - 1, "  ");
    Append(traits, "private[p] trait P", i, " extends P", i - 1, "  ");
  }
  for (const std::string& api :
       {Concat("object Api { ", aliases, " def get: Api.T1500 }"),
        Concat("object Api { ", aliases, " }  final class Sub extends Api.T1500"),
        Concat(traits, "object Api { def get: P1500#T }")}) {
    const Reached library(Concat("private[p] class H  ", api));
    RunOnDeepStack(
        [&] { EXPECT_TRUE(library.UsesOf("H").Has(kSelect)) << api.substr(api.size() - 40); });
  }
}

TEST(Reach, AHiddenTypeThatKeepsItsNameInASignatureIsMentioned) {
  const Reached library(R"(
    object Api {
      private[p] opaque type Raw = Int  private[p] opaque type Unused = Int
      private[p] type Plain = Int  def get(n: Api.Plain): Api.Raw
    })");
  EXPECT_EQ(library.UsesOf("Api$", "Raw"), EnumSet<MemberUse>{MemberUse::kMention});
  EXPECT_TRUE(library.UsesOf("Api$", "Unused").empty());
  EXPECT_TRUE(library.UsesOf("Api$", "Plain").empty());
}

TEST(Reach, WhatIsExcludedIsNoApiAndLeaksNothing) {
  const Reached library("private[p] class H  object Api { def get: H  def kept: Int }");
  library.model.MemberOf("Api$", "get").annotations = {{Model::ParseType("internal"), {}}};

  const Reach without_member = library.Analyse({.annotations = {"p.internal"}, .packages = {}});
  EXPECT_TRUE(without_member.IsExcluded(library.MemberOf("Api$", "get")));
  EXPECT_FALSE(without_member.IsExcluded(library.MemberOf("Api$", "kept")));
  EXPECT_TRUE(without_member.UsesOf(library.model.Class("H")).empty());

  const Reach without_package = library.Analyse({.annotations = {}, .packages = {"p"}});
  EXPECT_TRUE(without_package.UsesOf(library.model.Class("Api$")).empty());
}

TEST(Reach, CyclicParentsAndAliasesEnd) {
  const Reached library(R"(
    class A extends B  private[p] class B extends A
    object Api { type X = Api.Y  type Y = Api.X  def get: Api.X })");
  EXPECT_TRUE(library.UsesOf("B").Has(kSelect));
}

}  // namespace
}  // namespace compat
