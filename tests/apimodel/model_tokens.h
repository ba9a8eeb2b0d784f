#pragma once

#include <algorithm>
#include <cctype>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "support/text.h"

namespace compat::testing_model {

// The words, operators and brackets of a text in the notation of model_builder.h.
class Tokens {
 public:
  explicit Tokens(std::string_view text) {
    while (!text.empty()) {
      const auto same_kind = IsWordChar(text.front()) ? IsWordChar : IsOperatorChar;
      const auto length =
          std::max<size_t>(1, std::ranges::find_if_not(text, same_kind) - text.begin());
      if (std::isspace(text.front()) == 0) tokens_.push_back(text.substr(0, length));
      text.remove_prefix(length);
    }
  }

  // Empty at the end.
  std::string_view Peek(size_t ahead = 0) const {
    return next_ + ahead < tokens_.size() ? tokens_[next_ + ahead] : "";
  }

  std::string_view Take() {
    if (Peek().empty()) throw std::invalid_argument("the model ends too early");
    return tokens_[next_++];
  }

  bool Accept(std::string_view token) { return Peek() == token && !Take().empty(); }

  void Expect(std::string_view token) {
    if (Peek() != token) throw std::invalid_argument(Concat("expected ", token, " at ", Peek()));
    if (!token.empty()) Take();
  }

  // Calls `item` for each of the comma-separated items up to `close`.
  template <typename Item>
  void List(std::string_view close, Item item) {
    if (Accept(close)) return;
    do {
      item();
    } while (Accept(","));
    Expect(close);
  }

  // The names in the type clause whose `[` has just been taken.
  std::vector<std::string_view> NamesInClause() const {
    std::vector<std::string_view> names;
    bool at_start = true;
    for (size_t ahead = 0, depth = 1; depth > 0 && !Peek(ahead).empty(); ++ahead) {
      const std::string_view token = Peek(ahead);
      if (token == "+" || token == "-") continue;
      if (at_start) names.push_back(token);
      if (token == "[" || token == "(") ++depth;
      if (token == "]" || token == ")") --depth;
      at_start = depth == 1 && token == ",";
    }
    return names;
  }

 private:
  static bool IsWordChar(char c) { return std::isalnum(c) != 0 || Contains("_$\"", {&c, 1}); }
  static bool IsOperatorChar(char c) { return Contains("+-*/%<>=:&|!^?", {&c, 1}); }

  std::vector<std::string_view> tokens_;
  size_t next_ = 0;
};

}  // namespace compat::testing_model
