#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "checker/exemptions/exemption.h"

namespace compat {

// Wildcard patterns, matched all at once.
//
// The patterns share one trie, in which a wildcard is an edge to a state that loops. Matching walks
// it as a nondeterministic automaton, so its cost follows the name's length and the patterns that
// nearly match, whatever the number of the others, and nothing backtracks.
//
//   kSymbol     `*` stays within one name, `**` crosses dots; `\*` and "`*`" are the operator.
//               Backticks are dropped from patterns and names alike. `\x20` is a byte.
//   kMima       `*` crosses dots; nothing escapes it.
//   kTastyMima  `*` crosses dots; a backslash escapes the next character.
class PatternSet {
 public:
  using PatternId = uint32_t;

  explicit PatternSet(Naming naming) : naming_(naming) {}

  bool HasWildcard(std::string_view pattern) const;

  // Patterns that mean the same get the same id.
  PatternId Add(std::string_view pattern);

  // Holds the ids of all the patterns that match the whole name, and of no others.
  std::vector<PatternId> Match(std::string_view name) const;

 private:
  using State = PatternId;
  // A byte, or one of the two wildcards.
  using Token = uint32_t;

  std::vector<Token> Tokenize(std::string_view pattern) const;
  void Follow(State from, Token token, std::vector<State>& reached) const;
  void FollowWildcards(std::vector<State>& states) const;

  Naming naming_;
  absl::flat_hash_map<std::pair<State, Token>, State> edges_;
  std::vector<Token> entered_by_ = {0};  // For each state; the first is the root.
};

// The pattern that matches `symbol` alone.
std::string LiteralPattern(std::string_view symbol);

}  // namespace compat
