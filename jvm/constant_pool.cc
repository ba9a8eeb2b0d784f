#include "jvm/constant_pool.h"

#include <array>

#include "support/utf16.h"

namespace compat::jvm {
namespace {

// By tag; 0 for text, whose size varies, and for unknown tags.
constexpr std::array<uint8_t, 256> kPayloadSizes = [] {
  std::array<uint8_t, 256> sizes{};
  const auto set = [&](uint8_t size, auto... tags) {
    ((sizes[static_cast<uint8_t>(tags)] = size), ...);
  };
  using enum PoolTag;
  set(2, kClass, kString, kMethodType, kModule, kPackage);
  set(3, kMethodHandle);
  set(4, kInteger, kFloat, kFieldRef, kMethodRef, kInterfaceMethodRef, kNameAndType, kDynamic,
      kInvokeDynamic);
  set(8, kLong, kDouble);
  return sizes;
}();

constexpr std::string_view kModifiedNul = "\xC0\x80";
constexpr char kSurrogateLead = '\xED';

// Modified UTF-8 writes each UTF-16 unit by itself, in one to three bytes.
char16_t ReadUtf16Unit(ByteCursor& in) {
  uint32_t unit = in.Byte();
  if (unit < 0x80) return static_cast<char16_t>(unit);
  const size_t following = unit < 0xE0 ? 1 : 2;
  if (unit < 0xC0 || following > in.remaining()) Refuse("a name is not in modified UTF-8");
  unit &= 0x3FU >> following;
  for (const char byte : in.Take(following)) {
    unit = unit << 6U | (static_cast<uint8_t>(byte) & 0x3FU);
  }
  return static_cast<char16_t>(unit);
}

}  // namespace

ConstantPool::ConstantPool(std::string_view file, ByteCursor& in)
    : file_(file), offsets_(ReadU2(in)) {
  ByteCursor at = in;  // A local, which the compiler can keep in registers.
  for (size_t index = 1; index < offsets_.size(); ++index) {
    offsets_[index] = static_cast<uint32_t>(at.position());
    const uint8_t tag = at.Byte();
    if (PoolTag{tag} == PoolTag::kUtf8) {
      at.Skip(ReadU2(at));
      continue;
    }
    const uint8_t size = kPayloadSizes[tag];
    if (size == 0) Refuse("unknown constant tag ", int{tag}, " at offset ", at.position() - 1);
    at.Skip(size);
    if (size == 8) ++index;  // A long or a double takes two places.
  }
  in = at;
}

void ConstantPool::RefuseConstant(PoolIndex index, const char* fault) {
  Refuse("constant #", index, ' ', fault);
}

bool IsStandardUtf8(std::string_view modified) {
  return modified.find(kSurrogateLead) == std::string_view::npos &&
         !Contains(modified, kModifiedNul);
}

std::string ToStandardUtf8(std::string_view modified) {
  if (IsStandardUtf8(modified)) return std::string(modified);
  std::u16string units;
  for (ByteCursor in(modified); !in.AtEnd();) units += ReadUtf16Unit(in);
  return ToUtf8(units);
}

}  // namespace compat::jvm
