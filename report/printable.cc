#include "report/printable.h"

#include <cstddef>
#include <cstdint>

#include "absl/strings/str_format.h"
#include "support/utf8.h"

namespace compat {
namespace {

bool IsSafeToShow(char32_t code) {
  const auto within = [code](char32_t first, char32_t last) {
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

    const char32_t code = TakeUtf8(text).value_or(U'\uFFFD');
    if (code < spellings_.size() && !spellings_[code].empty()) {
      out += spellings_[code];
    } else if (IsSafeToShow(code)) {
      AppendUtf8(out, code);
    } else {
      absl::StrAppendFormat(&out, "\\u%04x", uint32_t{code});
    }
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
