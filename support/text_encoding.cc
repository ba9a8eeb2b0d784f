#include "support/text_encoding.h"

#include <array>
#include <cstdint>
#include <optional>

#include "support/utf16.h"
#include "support/utf8.h"

namespace compat {
namespace {

constexpr char32_t kByteOrderMark = 0xFEFF;
constexpr char32_t kReplacementCharacter = 0xFFFD;

size_t ShiftOfByte(size_t index, const TextEncoding& encoding) {
  return 8 * (encoding.big_endian ? encoding.unit_bytes - 1 - index : index);
}

std::optional<char32_t> TakeUnit(std::string_view& bytes, const TextEncoding& encoding) {
  if (bytes.size() < encoding.unit_bytes) return std::nullopt;
  char32_t unit = 0;
  for (size_t i = 0; i < encoding.unit_bytes; ++i) {
    unit |= char32_t{static_cast<uint8_t>(bytes[i])} << ShiftOfByte(i, encoding);
  }
  bytes.remove_prefix(encoding.unit_bytes);
  return unit;
}

void AppendUnit(std::string& out, char32_t unit, const TextEncoding& encoding) {
  for (size_t i = 0; i < encoding.unit_bytes; ++i) {
    out += static_cast<char>(unit >> ShiftOfByte(i, encoding));
  }
}

std::optional<char32_t> TakeCharacter(std::string_view& bytes, const TextEncoding& encoding) {
  if (encoding.unit_bytes == 1) return TakeUtf8(bytes);
  const std::optional<char32_t> unit = TakeUnit(bytes, encoding);
  if (!unit || IsScalarValue(*unit)) return unit;
  if (encoding.unit_bytes != 2) return std::nullopt;
  const char32_t second = TakeUnit(bytes, encoding).value_or(0);
  const std::string joined =
      ToUtf8(std::u16string{static_cast<char16_t>(*unit), static_cast<char16_t>(second)});
  std::string_view rest = joined;
  return TakeUtf8(rest);  // Nothing, unless the two were a pair.
}

void AppendCharacter(std::string& out, char32_t c, const TextEncoding& encoding) {
  if (encoding.unit_bytes == 1) {
    AppendUtf8(out, c);
  } else if (encoding.unit_bytes == 2) {
    std::string character;
    AppendUtf8(character, c);
    for (const char16_t unit : ToUtf16(character)) AppendUnit(out, unit, encoding);
  } else {
    AppendUnit(out, c, encoding);
  }
}

// The widest encoding in which the text starts with a byte-order mark or with ASCII.
TextEncoding DetectEncoding(std::string_view bytes) {
  constexpr auto kCandidates = std::to_array<TextEncoding>({
      {.unit_bytes = 4},
      {.unit_bytes = 4, .big_endian = true},
      {.unit_bytes = 2},
      {.unit_bytes = 2, .big_endian = true},
      {.unit_bytes = 1},
  });
  if (bytes.empty()) return {};
  for (TextEncoding encoding : kCandidates) {
    std::string_view rest = bytes;
    const char32_t first = TakeCharacter(rest, encoding).value_or(kReplacementCharacter);
    encoding.has_byte_order_mark = first == kByteOrderMark;
    if (encoding.has_byte_order_mark || first < 0x80) return encoding;
  }
  return {};
}

}  // namespace

DecodedText DecodeText(std::string_view bytes) {
  DecodedText decoded{.encoding = DetectEncoding(bytes)};
  decoded.text.reserve(bytes.size());
  size_t line_count = 0;
  for (char32_t previous = 0; !bytes.empty();) {
    const std::optional<char32_t> c = TakeCharacter(bytes, decoded.encoding);
    decoded.is_whole = c.has_value();
    if (!c) break;
    if (*c == '\n' && previous == '\r') {
      if (line_count == 1) decoded.encoding.line_end = "\r\n";
    } else if (*c == '\n' || *c == '\r') {
      decoded.text += '\n';
      if (++line_count == 1 && *c == '\r') decoded.encoding.line_end = "\r";
    } else if (*c != kByteOrderMark) {  // Joining files leaves such marks in the middle too.
      AppendUtf8(decoded.text, *c);
    }
    previous = *c;
  }
  return decoded;
}

std::string EncodeText(std::string_view text, const TextEncoding& encoding) {
  std::string bytes;
  if (encoding.has_byte_order_mark) AppendCharacter(bytes, kByteOrderMark, encoding);
  while (!text.empty()) {
    const char32_t c = TakeUtf8(text).value_or(kReplacementCharacter);
    if (c != '\n') {
      AppendCharacter(bytes, c, encoding);
      continue;
    }
    for (const char end : encoding.line_end) AppendUnit(bytes, static_cast<uint8_t>(end), encoding);
  }
  return bytes;
}

}  // namespace compat
