#include "support/utf8.h"

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace compat {
namespace {

// The first character that needs one, two and three continuation bytes.
constexpr std::array<char32_t, 3> kFirstWithContinuations = {0x80, 0x800, 0x10000};

size_t ContinuationCount(char32_t c) {
  size_t count = 0;
  while (count < kFirstWithContinuations.size() && c >= kFirstWithContinuations[count]) ++count;
  return count;
}

}  // namespace

std::optional<char32_t> TakeUtf8(std::string_view& text) {
  const auto lead = static_cast<uint8_t>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;

  const auto count = static_cast<size_t>(std::countl_one(lead) - 1);
  if (count == 0 || count > text.size()) return std::nullopt;
  char32_t c = lead & (0x3FU >> count);
  for (const char next : text.substr(0, count)) {
    const auto byte = static_cast<uint8_t>(next);
    if ((byte & 0xC0U) != 0x80) return std::nullopt;
    c = c << 6U | (byte & 0x3FU);
  }
  if (ContinuationCount(c) != count || !IsScalarValue(c)) return std::nullopt;
  text.remove_prefix(count);
  return c;
}

void AppendUtf8(std::string& out, char32_t c) {
  size_t count = ContinuationCount(c);
  const unsigned lead_mark = count == 0 ? 0 : 0xFF80U >> count;
  out += static_cast<char>(lead_mark | c >> (6 * count));
  while (count-- > 0) out += static_cast<char>(0x80U | (c >> (6 * count) & 0x3FU));
}

}  // namespace compat
