#include "apimodel/utf16.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace compat {
namespace {

constexpr char32_t kFirstHighSurrogate = 0xD800;
constexpr char32_t kFirstLowSurrogate = 0xDC00;
constexpr char32_t kSurrogatePayload = 0x3FF;
constexpr char32_t kFirstSupplementary = 0x10000;
constexpr char32_t kLastCodePoint = 0x10FFFF;

bool IsContinuationByte(char byte) { return std::countl_one(static_cast<uint8_t>(byte)) == 1; }

char32_t TakeCodePoint(std::string_view& utf8) {
  const auto lead = static_cast<uint8_t>(utf8.front());
  utf8.remove_prefix(1);
  const auto length = static_cast<size_t>(std::countl_one(lead));
  if (length == 0) return lead;

  const std::string_view tail = utf8.substr(0, length - 1);
  if (length == 1 || length > 4 || tail.size() != length - 1 ||
      !std::ranges::all_of(tail, IsContinuationByte)) {
    return '?';
  }
  utf8.remove_prefix(tail.size());
  char32_t point = lead & (0x7FU >> length);
  for (const char byte : tail) point = point << 6U | (static_cast<uint8_t>(byte) & 0x3FU);
  return point <= kLastCodePoint ? point : '?';
}

void AppendCodePoint(std::string& out, char32_t point) {
  if (point < 0x80) {
    out += static_cast<char>(point);
    return;
  }
  unsigned tail = point < 0x800 ? 1 : 2;
  if (point >= kFirstSupplementary) tail = 3;
  out += static_cast<char>(0xFF80U >> tail | point >> (6 * tail));
  while (tail-- > 0) out += static_cast<char>(0x80U | (point >> (6 * tail) & 0x3FU));
}

}  // namespace

std::u16string ToUtf16(std::string_view utf8) {
  std::u16string units;
  while (!utf8.empty()) {
    const char32_t point = TakeCodePoint(utf8);
    if (point < kFirstSupplementary) {
      units += static_cast<char16_t>(point);
    } else {
      units += static_cast<char16_t>(kFirstHighSurrogate | (point - kFirstSupplementary) >> 10U);
      units += static_cast<char16_t>(kFirstLowSurrogate | (point & kSurrogatePayload));
    }
  }
  return units;
}

std::string ToUtf8(std::u16string_view utf16) {
  const auto is_at = [&](size_t at, char32_t first_surrogate) {
    return at < utf16.size() && (utf16[at] & ~kSurrogatePayload) == first_surrogate;
  };
  std::string out;
  for (size_t at = 0; at < utf16.size(); ++at) {
    char32_t point = utf16[at];
    if (is_at(at, kFirstHighSurrogate) && is_at(at + 1, kFirstLowSurrogate)) {
      const char32_t low = utf16[++at] & kSurrogatePayload;
      point = kFirstSupplementary + ((point & kSurrogatePayload) << 10U | low);
    }
    AppendCodePoint(out, point);
  }
  return out;
}

}  // namespace compat
