#include "checker/exemptions/pattern_set.h"

#include <algorithm>
#include <cstddef>

#include "support/sorted_set.h"

namespace compat {
namespace {

constexpr uint32_t kAnyWithinName = 256;
constexpr uint32_t kAnything = 257;

uint32_t ByteToken(char c) { return static_cast<uint8_t>(c); }

}  // namespace

std::vector<PatternSet::Token> PatternSet::Tokenize(std::string_view pattern) const {
  const bool is_symbol = naming_ == Naming::kSymbol;
  std::vector<Token> tokens;
  bool in_backticks = false;
  for (size_t i = 0; i < pattern.size(); ++i) {
    const char c = pattern[i];
    const bool escapes = c == '\\' && i + 1 < pattern.size() && !in_backticks &&
                         (is_symbol ? pattern[i + 1] == '*' : naming_ == Naming::kTastyMima);
    if (escapes) {
      tokens.push_back(ByteToken(pattern[++i]));
    } else if (c == '`' && is_symbol) {
      in_backticks = !in_backticks;
    } else if (c != '*' || in_backticks) {
      tokens.push_back(ByteToken(c));
    } else if (!tokens.empty() && tokens.back() >= kAnyWithinName) {
      tokens.back() = kAnything;
    } else {
      tokens.push_back(is_symbol ? kAnyWithinName : kAnything);
    }
  }
  return tokens;
}

PatternSet::PatternId PatternSet::Add(std::string_view pattern) {
  State state = 0;
  for (const Token token : Tokenize(pattern)) {
    const auto [edge, is_new] =
        edges_.try_emplace({state, token}, static_cast<State>(entered_by_.size()));
    if (is_new) entered_by_.push_back(token);
    state = edge->second;
  }
  return state;
}

void PatternSet::Follow(State from, Token token, std::vector<State>& reached) const {
  const auto edge = edges_.find({from, token});
  if (edge != edges_.end()) reached.push_back(edge->second);
}

// A wildcard may match nothing. One step is enough, since no wildcard follows another.
void PatternSet::FollowWildcards(std::vector<State>& states) const {
  for (size_t i = states.size(); i-- > 0;) {
    Follow(states[i], kAnyWithinName, states);
    Follow(states[i], kAnything, states);
  }
  SortAndDropRepeats(states);
}

std::vector<PatternSet::PatternId> PatternSet::Match(std::string_view name) const {
  std::vector<State> states = {0};
  std::vector<State> next;
  FollowWildcards(states);
  for (const char c : name) {
    if (states.empty()) break;
    if (c == '`' && naming_ == Naming::kSymbol) continue;
    next.clear();
    for (const State state : states) {
      const Token entry = entered_by_[state];
      if (entry == kAnything || (entry == kAnyWithinName && c != '.')) next.push_back(state);
      Follow(state, ByteToken(c), next);
    }
    FollowWildcards(next);
    states.swap(next);
  }
  return states;
}

std::string LiteralPattern(std::string_view symbol) {
  std::string pattern;
  bool in_backticks = false;
  for (const char c : symbol) {
    if (c == '`') in_backticks = !in_backticks;
    if (c == '*' && !in_backticks) pattern += '\\';
    pattern += c;
  }
  return pattern;
}

}  // namespace compat
