#include "checker/exemptions/scala_tokens.h"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>

#include "absl/strings/ascii.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

constexpr std::string_view kTripleQuote = R"(""")";

bool IsWordCharacter(char c) { return absl::ascii_isalnum(c) || c == '_' || c == '$'; }

class ScalaScanner {
 public:
  explicit ScalaScanner(const UserFile& file) : file_(file), rest_(file.text()) {}

  ScalaTokens Scan() && {
    while (!rest_.empty()) ScanOne();
    return std::move(found_);
  }

 private:
  std::string_view Take(size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  bool Skip(std::string_view prefix) {
    return rest_.starts_with(prefix) && !Take(prefix.size()).empty();
  }

  void ScanOne() {
    if (absl::ascii_isspace(rest_.front())) {
      Take(1);
      return;
    }
    const uint32_t line = file_.LineAt(file_.text().size() - rest_.size());
    if (Skip("//")) {
      const bool follows_code = !found_.tokens.empty() && found_.tokens.back().line == line;
      found_.comments.push_back({std::string(Trim(Take(rest_.find('\n')))), line, follows_code});
    } else if (Skip("/*")) {
      SkipBlockComment();
    } else if (!Skip(R"('"')") && !Skip(R"('\"')")) {
      found_.tokens.push_back(ScanToken(line));
    }
  }

  void SkipBlockComment() {
    for (int depth = 1; depth > 0 && !rest_.empty();) {
      if (Skip("/*")) {
        ++depth;
      } else if (Skip("*/")) {
        --depth;
      } else {
        Take(1);
      }
    }
  }

  ScalaToken ScanToken(uint32_t line) {
    const auto length = std::ranges::find_if_not(rest_, IsWordCharacter) - rest_.begin();
    const std::string_view word = Take(static_cast<size_t>(length));
    if (rest_.starts_with('"')) return ScanString(word, line);
    if (word.empty()) return {ScalaToken::Kind::kOther, std::string(Take(1)), line};
    return {ScalaToken::Kind::kWord, std::string(word), line};
  }

  ScalaToken ScanString(std::string_view interpolator, uint32_t line) {
    const std::string_view quote = Take(rest_.starts_with(kTripleQuote) ? kTripleQuote.size() : 1);
    const bool has_escapes = interpolator.empty() ? quote != kTripleQuote : interpolator != "raw";
    ScalaToken token{.kind = ScalaToken::Kind::kString, .line = line};
    while (!rest_.empty() && !Skip(quote) && (quote == kTripleQuote || !Skip("\n"))) {
      if (has_escapes && Skip("\\")) {
        // No name holds what the other escapes stand for.
        if (!rest_.starts_with('\\') && !rest_.starts_with('"')) {
          token.kind = ScalaToken::Kind::kOther;
        }
      } else if (!interpolator.empty() && Skip("$") && !rest_.starts_with('$')) {
        token.kind = ScalaToken::Kind::kOther;
      }
      token.text += Take(1);
    }
    if (token.kind == ScalaToken::Kind::kOther) token.text = quote;
    return token;
  }

  const UserFile& file_;
  std::string_view rest_;
  ScalaTokens found_;
};

}  // namespace

ScalaTokens TokenizeScala(const UserFile& file) { return ScalaScanner(file).Scan(); }

}  // namespace compat
