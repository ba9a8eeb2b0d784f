#include "scala2/packing.h"

#include <cstddef>
#include <cstdint>

#include "support/byte_cursor.h"
#include "support/text_pieces.h"

namespace compat::scala2 {
namespace {

constexpr size_t kGroupsPerWord = 8;
constexpr size_t kBytesPerWord = 7;

// Takes one from each byte, modulo 128, and closes the gaps that their high bits leave.
uint64_t JoinGroups(uint64_t word) {
  constexpr uint64_t kGroupBits = 0x7F7F7F7F7F7F7F7F;
  word = ((word & kGroupBits) + kGroupBits) & kGroupBits;
  word = (word & 0x007F007F007F007FU) | (word & 0x7F007F007F007F00U) >> 1U;
  word = (word & 0x00003FFF00003FFFU) | (word & 0x3FFF00003FFF0000U) >> 2U;
  return (word & 0x000000000FFFFFFFU) | (word & 0x0FFFFFFF00000000U) >> 4U;
}

}  // namespace

// The text is a stream of 7-bit groups, lowest bits first. Each is stored plus one, modulo 128,
// and in modified UTF-8, which spells 0 as C0 80.
std::string Unpack(std::string_view signature) {
  std::string bytes;
  bytes.reserve(signature.size() + kGroupsPerWord);
  for (const std::string_view run : Split(signature, '\xC0')) bytes += run;
  const size_t groups = bytes.size();
  const size_t words = (groups + kGroupsPerWord - 1) / kGroupsPerWord;
  bytes.resize(words * kGroupsPerWord, '\1');

  // In place: the writing stays behind the reading.
  char* next = bytes.data();
  for (ByteCursor in(bytes); !in.AtEnd();) {
    const uint64_t joined = JoinGroups(in.LittleEndian<uint64_t>());
#pragma GCC unroll 8
    for (size_t i = 0; i < kBytesPerWord; ++i) *next++ = static_cast<char>(joined >> (8 * i));
  }
  bytes.resize((groups * kBytesPerWord + kGroupsPerWord - 1) / kGroupsPerWord);
  return bytes;
}

}  // namespace compat::scala2
