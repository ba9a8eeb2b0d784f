#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "report/formats/render.h"
#include "report/printable.h"
#include "support/text.h"

namespace compat {

// The parameters of a terminal's "select graphic rendition".
namespace rendition {
inline constexpr std::string_view kBold = "1";
inline constexpr std::string_view kFaint = "2";
inline constexpr std::string_view kRed = "31";
inline constexpr std::string_view kGreen = "32";
inline constexpr std::string_view kYellow = "33";
inline constexpr std::string_view kCyan = "36";
inline constexpr std::string_view kAlsoBold = ";1";
inline constexpr std::string_view kAlsoStressed = ";1;4";
}  // namespace rendition

// Text for a terminal, in which the only control characters are its own.
class TerminalText {
 public:
  explicit TerminalText(Color color) : color_(color) {}

  std::string Finish() && { return std::move(text_); }

  size_t line_count() const { return line_count_; }

  void Put(std::string_view text, std::string_view style = "") {
    const bool is_styled = color_ == Color::kOn && !style.empty() && !text.empty();
    if (is_styled) Append(text_, "\x1b[", style, 'm');
    text_ += Printable(text);
    if (is_styled) text_ += "\x1b[0m";
  }

  void PutLine(std::string_view text = "", std::string_view style = "") {
    Put(text, style);
    text_ += '\n';
    ++line_count_;
  }

 private:
  Color color_;
  std::string text_;
  size_t line_count_ = 0;
};

}  // namespace compat
