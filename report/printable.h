#pragma once

#include <array>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace compat {

// `text` as valid UTF-8 that does nothing to a terminal: control characters (line breaks too) and
// those that reorder text are spelled `\u001b`, and each byte that is not UTF-8 becomes U+FFFD.
std::string Printable(std::string_view text);

// Printable, with a format's own spelling for some ASCII characters. Whatever a jar or a user wrote
// passes through one of these on its way into a report.
class Escaper {
 public:
  constexpr Escaper(std::initializer_list<std::pair<char, std::string_view>> spellings) {
    for (const auto& [character, spelling] : spellings) {
      spellings_.at(static_cast<unsigned char>(character)) = spelling;
    }
  }

  void AppendTo(std::string& out, std::string_view text) const;
  std::string operator()(std::string_view text) const;

 private:
  std::array<std::string_view, 128> spellings_{};
};

// For the text and the quoted attributes of HTML and XML.
inline constexpr Escaper kMarkup = {{'&', "&amp;"},  {'<', "&lt;"},   {'>', "&gt;"},
                                    {'"', "&quot;"}, {'\'', "&#39;"}, {'\n', "&#10;"}};

}  // namespace compat
