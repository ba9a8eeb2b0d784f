#pragma once

#include <cstdint>
#include <limits>
#include <string_view>

#include "support/byte_cursor.h"

// TASTy's numbers: big-endian digits of seven bits, the last of which has its high bit set.

namespace compat::tasty {

inline constexpr uint8_t kLastDigit = 0x80;
inline constexpr uint8_t kDigitValue = 0x7F;
inline constexpr unsigned kDigitBits = 7;
inline constexpr int kMaxDigits = 10;

inline uint64_t ReadDigits(ByteCursor& in, uint64_t value) {
  for (int count = 0; count < kMaxDigits; ++count) {
    const uint8_t digit = in.Byte();
    value = value << kDigitBits | (digit & kDigitValue);
    if ((digit & kLastDigit) != 0) return value;
  }
  Refuse("a number has too many digits, at offset ", in.position());
}

[[gnu::noinline]] inline uint32_t ReadLongNat(ByteCursor& in, uint32_t first_digits) {
  const uint64_t value = ReadDigits(in, first_digits);
  if (value > std::numeric_limits<uint32_t>::max()) {
    Refuse("a number is out of range, at offset ", in.position());
  }
  return static_cast<uint32_t>(value);
}

// Nearly all have one digit or two.
[[gnu::always_inline]] inline uint32_t ReadNat(ByteCursor& in) {
  const uint32_t first = in.Byte();
  if (first >= kLastDigit) return first - kLastDigit;
  const uint32_t second = in.Byte();
  const uint32_t both = first << kDigitBits | (second & kDigitValue);
  return second >= kLastDigit ? both : ReadLongNat(in, both);
}

inline int64_t ReadSigned(ByteCursor& in) {
  constexpr uint8_t kSign = 0x40;
  return static_cast<int64_t>(ReadDigits(in, (in.Peek() & kSign) != 0 ? ~uint64_t{0} : 0));
}

// A length, and then that many bytes.
inline std::string_view ReadSized(ByteCursor& in) { return in.Take(ReadNat(in)); }

}  // namespace compat::tasty
