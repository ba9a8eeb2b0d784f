#include "report/printable.h"

#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "absl/strings/str_format.h"

namespace compat {
namespace {

struct Character {
  uint32_t code;
  size_t length;
};

// The character that `text` starts with, if that is well-formed UTF-8.
std::optional<Character> DecodeFirst(std::string_view text) {
  constexpr std::array<uint32_t, 5> kSmallestOfLength = {0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<uint8_t>(text.front());
  const auto length = static_cast<size_t>(std::countl_one(lead));
  if (length == 0) return Character{lead, 1};
  if (length == 1 || length > 4 || length > text.size()) return std::nullopt;
  uint32_t code = lead & (0x7FU >> length);
  for (const char next : text.substr(1, length - 1)) {
    const auto byte = static_cast<uint8_t>(next);
    if (std::countl_one(byte) != 1) return std::nullopt;
    code = code << 6U | (byte & 0x3FU);
  }
  const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < kSmallestOfLength[length] || code > 0x10FFFF || is_surrogate) return std::nullopt;
  return Character{code, length};
}

bool IsSafeToShow(uint32_t code) {
  const auto within = [code](uint32_t first, uint32_t last) {
    return code >= first && code <= last;
  };
  const bool is_control = code < ' ' || within(0x7F, 0x9F);
  const bool rearranges_text = within(0x2028, 0x202E) || within(0x2066, 0x2069);
  const bool is_illegal_in_xml = within(0xFFFE, 0xFFFF);
  return !is_control && !rearranges_text && !is_illegal_in_xml;
}

}  // namespace

void Escaper::AppendTo(std::string& out, std::string_view text) const {
  while (!text.empty()) {
    size_t plain = 0;
    for (const char c : text) {
      const auto byte = static_cast<uint8_t>(c);
      if (byte < ' ' || byte > '~' || !spellings_[byte].empty()) break;
      ++plain;
    }
    out += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) return;

    const std::optional<Character> character = DecodeFirst(text);
    if (!character) {
      out += "\xEF\xBF\xBD";
    } else if (character->code < spellings_.size() && !spellings_[character->code].empty()) {
      out += spellings_[character->code];
    } else if (IsSafeToShow(character->code)) {
      out += text.substr(0, character->length);
    } else {
      absl::StrAppendFormat(&out, "\\u%04x", character->code);
    }
    text.remove_prefix(character ? character->length : 1);
  }
}

std::string Escaper::operator()(std::string_view text) const {
  std::string out;
  AppendTo(out, text);
  return out;
}

std::string Printable(std::string_view text) {
  static constexpr Escaper kPlain = {};
  return kPlain(text);
}

}  // namespace compat
