#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "support/errors.h"
#include "support/limits.h"
#include "support/text.h"

namespace compat {

// Counts one level of a parser's recursion for as long as it lives.
class NestingGuard {
 public:
  explicit NestingGuard(int& depth) : depth_(depth) {
    if (depth_ >= kMaxNesting) Refuse("nesting exceeds the limit of ", kMaxNesting, " levels");
    ++depth_;
  }
  ~NestingGuard() { --depth_; }
  NestingGuard(const NestingGuard&) = delete;
  NestingGuard& operator=(const NestingGuard&) = delete;

 private:
  int& depth_;
};

// The one way to read bytes: every step is checked against the end.
class ByteCursor {
 public:
  explicit ByteCursor(std::string_view bytes) : bytes_(bytes) {}

  size_t position() const { return position_; }
  size_t remaining() const { return bytes_.size() - position_; }
  bool AtEnd() const { return remaining() == 0; }

  void Seek(size_t position) {
    if (position > bytes_.size()) PastTheEnd(position);
    position_ = position;
  }

  uint8_t Peek() const {
    Require(1);
    return static_cast<uint8_t>(bytes_[position_]);
  }

  uint8_t Byte() {
    const uint8_t byte = Peek();
    ++position_;
    return byte;
  }

  std::string_view Take(size_t count) {
    Require(count);
    const std::string_view taken(bytes_.data() + position_, count);
    position_ += count;
    return taken;
  }

  void Skip(size_t count) { Take(count); }

  // Steps over `count` bytes, and gives a cursor that is confined to them but counts positions
  // as this one does.
  ByteCursor Enter(size_t count) {
    ByteCursor inner = *this;
    Skip(count);
    inner.bytes_.remove_suffix(remaining());
    return inner;
  }

  template <std::unsigned_integral Word>
  [[gnu::always_inline]] Word BigEndian() {
    const char* const bytes = Take(sizeof(Word)).data();
    uint64_t value = 0;
#pragma GCC unroll 8
    for (size_t i = 0; i < sizeof(Word); ++i) value = value << 8U | static_cast<uint8_t>(bytes[i]);
    return static_cast<Word>(value);
  }

  template <std::unsigned_integral Word>
  [[gnu::always_inline]] Word LittleEndian() {
    const std::string_view bytes = Take(sizeof(Word));
    uint64_t value = 0;
#pragma GCC unroll 8
    for (size_t i = 0; i < sizeof(Word); ++i) {
      value |= uint64_t{static_cast<uint8_t>(bytes[i])} << (8 * i);
    }
    return static_cast<Word>(value);
  }

 private:
  void Require(size_t count) const {
    if (count > remaining()) EndsEarly(bytes_.size());
  }

  // These take values, so that a cursor can stay in registers and its methods be inlined.
  [[noreturn, gnu::noinline, gnu::cold]] static void EndsEarly(size_t size) {
    Refuse("the data ends early, at offset ", size);
  }
  [[noreturn, gnu::noinline, gnu::cold]] static void PastTheEnd(size_t position) {
    Refuse("offset ", position, " is past the end of the data");
  }

  std::string_view bytes_;
  size_t position_ = 0;
};

}  // namespace compat
