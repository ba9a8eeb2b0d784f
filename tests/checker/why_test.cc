#include "checker/commands/why.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <string_view>
#include <vector>

#include "apimodel/model_builder.h"

namespace compat {
namespace {

using testing::HasSubstr;

constexpr std::string_view kExplainedLibrary = R"(
  sealed trait Shape { abstract def area: Int  def sides: Int }
  private[p] class Cursor { def next: Int }
  private[p] class Scratch
  abstract class Phase { abstract def run: Int }
  object Store {
    def cursor: Cursor
    private[p] def reset(): Unit
    final class Entry { def this(key: Int)  protected def hash: Int }
  })";

TEST(Why, GivesTheReasonAndWhereMimaDiffers) {
  struct Case {
    std::string_view symbol;
    bool is_api;
    std::string_view reason;
  };
  const std::vector<Case> cases = {
      {"p.Shape", true, "sealed and has no open descendant"},
      {"p.Shape.area", true, "MiMa reports new abstract methods"},
      {"p.Shape.sides", true, "a lost body and a new `final`"},
      {"p.Phase.run", true, "as made abstract though it already was"},
      {"p.Store.<clinit>", true, "only the JVM itself calls"},
      {"p.Cursor.next", true, "Cursor is private[p], but Store.cursor returns it."},
      {"p.Cursor", true, "MiMa skips changes inside"},
      {"p.Scratch", false, "no signature, parent, alias or inline body"},
      {"p.Store.reset", false, "It is private[p]"},
      {"p.Store.Entry.hash", false, "no client can extend Entry"},
      {"p.Store$Entry", true, "name it, use its members and create it"},
      {"p.Store#Entry.this", true, "Clients can use it."},
  };
  const Model model(kExplainedLibrary);
  for (const auto& [symbol, is_api, reason] : cases) {
    const std::vector<Explanation> explanations = ExplainSymbol(model, {}, symbol);
    ASSERT_EQ(explanations.size(), 1U) << symbol;
    EXPECT_EQ(explanations.front().is_api, is_api) << symbol;
    EXPECT_THAT(Join(explanations.front().reasons, " "), HasSubstr(reason)) << symbol;
  }
}

TEST(Why, AnUnknownSymbolHasNoExplanation) {
  EXPECT_TRUE(ExplainSymbol(Model(kExplainedLibrary), {}, "p.Store.absent").empty());
}

TEST(Why, GivesTheVerdictAndItsReasons) {
  const std::array explanations = {Explanation{"class A", false, {"It is private[p]."}}};
  EXPECT_EQ(RenderWhy(explanations), "class A\n  is not API.\n  It is private[p].\n");
}

}  // namespace
}  // namespace compat
