#include "checker/exemptions/pattern_set.h"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <optional>

#include "absl/strings/str_format.h"
#include "support/sorted_set.h"
#include "support/text.h"
#include "support/utf8.h"

namespace compat {
namespace {

constexpr uint32_t kAnyWithinName = 256;
constexpr uint32_t kAnything = 257;

uint32_t ByteToken(char c) { return static_cast<uint8_t>(c); }

constexpr size_t kByteEscapeLength = 4;

// Of a `\x20` at the start of `text`.
std::optional<uint8_t> EscapedByte(std::string_view text) {
  if (text.size() < kByteEscapeLength || !text.starts_with("\\x")) return std::nullopt;
  uint8_t byte = 0;
  const char* end = text.data() + kByteEscapeLength;
  return std::from_chars(text.data() + 2, end, byte, 16).ptr == end ? std::optional(byte)
                                                                    : std::nullopt;
}

// YAML forbids some of the others, and readers drop or change the rest.
bool SurvivesInYaml(char32_t c) {
  return (c >= 0x20 && c < 0x7F) ||
         (c >= 0xA0 && c != 0x2028 && c != 0x2029 && c != 0xFEFF && c != 0xFFFE && c != 0xFFFF);
}

}  // namespace

std::vector<PatternSet::Token> PatternSet::Tokenize(std::string_view pattern) const {
  const bool is_symbol = naming_ == Naming::kSymbol;
  std::vector<Token> tokens;
  bool in_backticks = false;
  for (size_t i = 0; i < pattern.size(); ++i) {
    const char c = pattern[i];
    const bool escapes = c == '\\' && i + 1 < pattern.size() && !in_backticks &&
                         (is_symbol ? pattern[i + 1] == '*' : naming_ == Naming::kTastyMima);
    if (const auto byte = is_symbol ? EscapedByte(pattern.substr(i)) : std::nullopt) {
      tokens.push_back(*byte);
      i += kByteEscapeLength - 1;
    } else if (escapes) {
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

bool PatternSet::HasWildcard(std::string_view pattern) const {
  return std::ranges::any_of(Tokenize(pattern),
                             [](Token token) { return token >= kAnyWithinName; });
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
  while (!symbol.empty()) {
    const std::string_view rest = symbol;
    const char32_t c = TakeUtf8(symbol).value_or(0);
    const std::string_view bytes = rest.substr(0, rest.size() - symbol.size());
    if (c == '`') in_backticks = !in_backticks;
    if (!SurvivesInYaml(c) || (c == ' ' && symbol.empty()) || EscapedByte(rest)) {
      for (const char byte : bytes) pattern += absl::StrFormat("\\x%02x", ByteToken(byte));
    } else {
      Append(pattern, c == '*' && !in_backticks ? "\\" : "", bytes);
    }
  }
  return pattern;
}

}  // namespace compat
