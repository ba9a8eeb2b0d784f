#pragma once

#include <cstdint>
#include <initializer_list>
#include <utility>

namespace compat {

// A set of enumerators, each of which is below 64.
template <typename Enum>
class EnumSet {
 public:
  constexpr EnumSet() = default;
  constexpr EnumSet(std::initializer_list<Enum> items) {
    for (const Enum item : items) Add(item);
  }
  static constexpr EnumSet FromBits(uint64_t bits) {
    EnumSet set;
    set.bits_ = bits;
    return set;
  }

  constexpr bool Has(Enum item) const { return (bits_ & Bit(item)) != 0; }
  constexpr bool HasAny(EnumSet other) const { return (bits_ & other.bits_) != 0; }
  constexpr bool empty() const { return bits_ == 0; }
  constexpr uint64_t bits() const { return bits_; }

  constexpr void Add(Enum item) { bits_ |= Bit(item); }
  constexpr void Remove(Enum item) { bits_ &= ~Bit(item); }
  constexpr void Set(Enum item, bool present) { present ? Add(item) : Remove(item); }

  constexpr EnumSet& operator|=(EnumSet other) { return *this = *this | other; }
  friend constexpr EnumSet operator|(EnumSet a, EnumSet b) { return FromBits(a.bits_ | b.bits_); }
  friend constexpr EnumSet operator&(EnumSet a, EnumSet b) { return FromBits(a.bits_ & b.bits_); }
  friend constexpr EnumSet operator-(EnumSet a, EnumSet b) { return FromBits(a.bits_ & ~b.bits_); }
  friend constexpr bool operator==(EnumSet, EnumSet) = default;

  template <typename Hasher>
  friend Hasher AbslHashValue(Hasher hasher, EnumSet set) {
    return Hasher::combine(std::move(hasher), set.bits_);
  }

 private:
  static constexpr uint64_t Bit(Enum item) { return uint64_t{1} << static_cast<unsigned>(item); }

  uint64_t bits_ = 0;
};

}  // namespace compat
