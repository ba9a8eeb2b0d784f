#include "scala2/packing.h"

#include <cstddef>
#include <cstdint>

namespace compat::scala2 {

// The text is a stream of 7-bit groups, lowest bits first. Each is stored plus one, modulo 128,
// and in modified UTF-8, which spells 0 as C0 80.
std::string Unpack(std::string_view signature) {
  std::string bytes(signature.size(), '\0');
  char* next = bytes.data();
  uint32_t pending = 0;
  uint32_t pending_bits = 0;
  for (const char stored : signature) {
    if (stored == '\xC0') continue;
    pending |= ((static_cast<uint8_t>(stored) + 0x7FU) & 0x7FU) << pending_bits;
    pending_bits += 7;
    if (pending_bits < 8) continue;
    *next++ = static_cast<char>(pending);
    pending >>= 8U;
    pending_bits -= 8;
  }
  if (pending_bits > 0) *next++ = static_cast<char>(pending);
  bytes.resize(static_cast<size_t>(next - bytes.data()));
  return bytes;
}

}  // namespace compat::scala2
