#include "checker/exemptions/pattern_set.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include "support/text.h"

namespace compat {
namespace {

bool PatternMatches(Naming naming, std::string_view pattern, std::string_view name) {
  PatternSet set(naming);
  set.Add("p.Other*");
  const PatternSet::PatternId id = set.Add(pattern);
  set.Add(Concat(pattern, "Longer"));
  return std::ranges::count(set.Match(name), id) != 0;
}

TEST(PatternSet, FollowsTheWildcardsOfEachNaming) {
  using enum Naming;
  struct Row {
    Naming naming;
    const char* pattern;
    const char* name;
    bool matches;
  };
  for (const auto& [naming, pattern, name, matches] : std::to_array<Row>({
           {kSymbol, "p.C", "p.C", true},
           {kSymbol, "p.C", "p.C.f", false},
           {kSymbol, "p.C.*", "p.C.f", true},
           {kSymbol, "p.C*", "p.C", true},
           {kSymbol, "p.*", "p.C.f", false},
           {kSymbol, "p.**", "p.C.f", true},
           {kSymbol, "**.f", "p.C.f", true},
           {kSymbol, "p.*.get*Id", "p.C.getUserId", true},
           {kSymbol, "p.C.\\*", "p.C.*", true},
           {kSymbol, "p.C.\\*", "p.C.f", false},
           {kSymbol, "p.C.`*>`", "p.C.*>", true},
           {kSymbol, "p.C.`*>`", "p.C.<*>", false},
           {kSymbol, "p.C.type", "p.C.`type`", true},
           {kSymbol, R"(p.Node.\\)", R"(p.Node.\\)", true},
           {kMima, "p.*", "p.C.f", true},
           {kMima, "p.C.*", "p.C#D.f", false},
           {kMima, "p.C.\\*", "p.C.*", false},
           {kTastyMima, "p.*", "p.C.f", true},
           {kTastyMima, "p.C.\\*", "p.C.*", true},
           {kTastyMima, "p.C.\\*", "p.C.f", false},
       })) {
    EXPECT_EQ(PatternMatches(naming, pattern, name), matches) << pattern << " on " << name;
  }
}

TEST(PatternSet, LiteralPatternMatchesItsSymbolAlone) {
  for (const char* symbol : {"p.C.*", "p.C.**", "p.C.\\*", "p.C.`a*b`", "p.C.\\"}) {
    EXPECT_TRUE(PatternMatches(Naming::kSymbol, LiteralPattern(symbol), symbol)) << symbol;
    EXPECT_FALSE(PatternMatches(Naming::kSymbol, LiteralPattern(symbol), "p.C.aab")) << symbol;
  }
}

TEST(PatternSet, DoesNotBacktrack) {
  std::string pattern;
  for (int i = 0; i < 50; ++i) pattern += "*a";
  EXPECT_FALSE(PatternMatches(Naming::kSymbol, pattern + "b", std::string(500, 'a')));
}

TEST(PatternSet, LeavesOtherPatternsUnvisited) {
  PatternSet set(Naming::kSymbol);
  for (int i = 0; i < 1000; ++i) set.Add(Concat("**.member", i));
  EXPECT_EQ(set.Match("p.C.member77").size(), 2);  // The pattern, and the leading wildcard.
}

}  // namespace
}  // namespace compat
