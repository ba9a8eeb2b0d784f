#include "support/md5.h"

#include <bit>
#include <cmath>
#include <cstddef>
#include <string>

#include "support/byte_cursor.h"

namespace compat {
namespace {

using Md5State = std::array<uint32_t, 4>;
constexpr size_t kMd5BlockBytes = 64;

struct Md5Step {
  uint32_t mix;
  size_t word;
};

Md5Step StepOf(size_t i, uint32_t b, uint32_t c, uint32_t d) {
  switch (i / 16) {
    case 0: return {(b & c) | (~b & d), i};
    case 1: return {(d & b) | (~d & c), 5 * i + 1};
    case 2: return {b ^ c ^ d, 3 * i + 5};
    default: return {c ^ (b | ~d), 7 * i};
  }
}

void AbsorbBlock(Md5State& state, ByteCursor& in) {
  constexpr std::array kRotations = {7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21};
  std::array<uint32_t, 16> words{};
  for (uint32_t& word : words) word = in.LittleEndian<uint32_t>();

  auto [a, b, c, d] = state;
  for (size_t i = 0; i < 64; ++i) {
    const auto sine =
        static_cast<uint32_t>(std::abs(std::sin(static_cast<double>(i + 1))) * 0x1p32);
    const Md5Step step = StepOf(i, b, c, d);
    const uint32_t sum = a + step.mix + sine + words[step.word % 16];
    a = d;
    d = c;
    c = b;
    b += std::rotl(sum, kRotations[i / 16 * 4 + i % 4]);
  }
  state = {state[0] + a, state[1] + b, state[2] + c, state[3] + d};
}

}  // namespace

std::array<uint8_t, 16> Md5(std::string_view message) {
  const uint64_t bit_count = uint64_t{message.size()} * 8;
  std::string padded = Concat(message, '\x80');
  while ((padded.size() + sizeof(bit_count)) % kMd5BlockBytes != 0) padded += '\0';
  for (size_t i = 0; i < sizeof(bit_count); ++i) padded += static_cast<char>(bit_count >> (8 * i));

  Md5State state = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476};
  for (ByteCursor in(padded); !in.AtEnd();) AbsorbBlock(state, in);

  std::array<uint8_t, 16> digest{};
  for (size_t i = 0; i < digest.size(); ++i) {
    digest[i] = static_cast<uint8_t>(state[i / 4] >> (8 * (i % 4)));
  }
  return digest;
}

}  // namespace compat
