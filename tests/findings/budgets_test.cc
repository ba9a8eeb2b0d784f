#include <algorithm>
#include <string>
#include <string_view>

#include "apimodel/model_builder.h"
#include "findings/compare.h"
#include "gtest/gtest.h"
#include "support/text.h"

// Each test hides a break behind more than a search will look through.

namespace compat {
namespace {

// "pass", "break", or "unconfirmed" if it says that it ran into a bound.
std::string_view VerdictAt(Level level, std::string_view before, std::string_view after) {
  const Model old_model(before);
  const Model new_model(after);
  const ReleasePair releases(old_model, new_model, {});
  const Comparison comparison = Compare(releases, {.levels = {level}});
  if (comparison.findings.empty()) return "pass";
  const auto hit_bound = [](const Finding& finding) { return finding.doubts.hit_bound; };
  return std::ranges::all_of(comparison.findings, hit_bound) ? "unconfirmed" : "break";
}

// An object with `count` overloads of `f` that take unrelated classes, and with `more`.
std::string Overloaded(int count, std::string_view more) {
  std::string classes = "trait Wide  trait Mid extends Wide  class Narrow extends Mid ";
  std::string overloads;
  for (int i = 0; i < count; ++i) {
    Append(classes, "final class C", i, ' ');
    Append(overloads, "def f(x: C", i, "): Int ");
  }
  return Concat(classes, "object O { ", overloads, more, " }");
}

TEST(BudgetsTest, ACallThatMayPickAnotherOfTooManyOverloadsDoesNotPass) {
  const auto verdict = [](int count, std::string_view now) {
    return VerdictAt(Level::kSource, Overloaded(count, "def f(x: Narrow): Int"),
                     Overloaded(count, now));
  };
  constexpr std::string_view kWithRival = "def f(x: Wide): Int  def f(x: Mid): Wide";
  EXPECT_EQ(verdict(3, "def f(x: Wide): Int"), "pass");
  EXPECT_EQ(verdict(3, kWithRival), "break");
  EXPECT_EQ(verdict(200, kWithRival), "unconfirmed");
}

TEST(BudgetsTest, ALostOverloadAmongTooManyDoesNotPass) {
  EXPECT_NE(
      VerdictAt(Level::kSource, Overloaded(200, "def f(x: Narrow): Int"), Overloaded(200, "")),
      "pass");
}

// A method that gives an `A` or a `B`, inside boxes that are nested through `depth` aliases.
std::string Nested(int depth, std::string_view result) {
  std::string text = "class Box[+T] { def get: T }  final class A  final class B  object O { ";
  for (const char* leaf : {"A", "B"}) {
    Append(text, "type ", leaf, "0 = Box[", leaf, "] ");
    for (int i = 1; i <= depth; ++i) Append(text, "type ", leaf, i, " = Box[O.", leaf, i - 1, "] ");
  }
  return Concat(text, "def f: O.", result, depth, " }");
}

TEST(BudgetsTest, AFailingCastBeyondTheSearchDoesNotPass) {
  EXPECT_EQ(VerdictAt(Level::kBinary, Nested(3, "A"), Nested(3, "B")), "break");
  EXPECT_EQ(VerdictAt(Level::kBinary, Nested(1100, "A"), Nested(1100, "B")), "unconfirmed");
}

}  // namespace
}  // namespace compat
