#include "support/utf16.h"

#include "support/utf8.h"

namespace compat {
namespace {

constexpr char32_t kFirstHighSurrogate = 0xD800;
constexpr char32_t kFirstLowSurrogate = 0xDC00;
constexpr char32_t kSurrogatePayload = 0x3FF;
constexpr char32_t kFirstSupplementary = 0x10000;

}  // namespace

std::u16string ToUtf16(std::string_view utf8) {
  std::u16string units;
  while (!utf8.empty()) {
    const char32_t point = TakeUtf8(utf8).value_or('?');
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
    AppendUtf8(out, point);
  }
  return out;
}

}  // namespace compat
