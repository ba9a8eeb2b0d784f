#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "support/byte_cursor.h"

namespace compat::jvm {

using PoolIndex = uint16_t;

inline uint16_t ReadU2(ByteCursor& in) { return in.BigEndian<uint16_t>(); }
inline uint32_t ReadU4(ByteCursor& in) { return in.BigEndian<uint32_t>(); }

enum class PoolTag : uint8_t {
  kUtf8 = 1,
  kInteger = 3,
  kFloat = 4,
  kLong = 5,
  kDouble = 6,
  kClass = 7,
  kString = 8,
  kFieldRef = 9,
  kMethodRef = 10,
  kInterfaceMethodRef = 11,
  kNameAndType = 12,
  kMethodHandle = 15,
  kMethodType = 16,
  kDynamic = 17,
  kInvokeDynamic = 18,
  kModule = 19,
  kPackage = 20,
};

// An index of a class file's constants. An entry is decoded, and its tag checked, when asked for.
class ConstantPool {
 public:
  // Steps `in`, a cursor on `file`, over the pool.
  ConstantPool(std::string_view file, ByteCursor& in);

  size_t size() const { return offsets_.size(); }

  PoolTag TagOf(PoolIndex index) const {
    if (index >= offsets_.size() || offsets_[index] == 0) RefuseConstant(index, "is missing");
    return PoolTag{static_cast<uint8_t>(file_[offsets_[index]])};
  }

  // The payload of an entry, which must have this tag.
  ByteCursor Open(PoolIndex index, PoolTag tag) const {
    if (index >= offsets_.size() || offsets_[index] == 0) RefuseConstant(index, "is missing");
    ByteCursor in(file_);
    in.Seek(offsets_[index]);
    if (PoolTag{in.Byte()} != tag) RefuseConstant(index, "is of the wrong kind");
    return in;
  }

  // In the JVM's modified UTF-8.
  [[gnu::flatten]] std::string_view Text(PoolIndex index) const {
    ByteCursor in = Open(index, PoolTag::kUtf8);
    return in.Take(ReadU2(in));
  }

  // The text entry that a class, string, module or package entry points at.
  PoolIndex TextIndex(PoolIndex index, PoolTag tag) const {
    ByteCursor in = Open(index, tag);
    return ReadU2(in);
  }

  std::string_view ClassName(PoolIndex index) const {
    return Text(TextIndex(index, PoolTag::kClass));
  }

 private:
  [[noreturn]] static void RefuseConstant(PoolIndex index, const char* fault);

  std::string_view file_;
  std::vector<uint32_t> offsets_;  // 0 where there is no entry.
};

// Modified UTF-8 differs from the standard only in NUL and in characters beyond U+FFFF.
bool IsStandardUtf8(std::string_view modified);
// Never longer than `modified`.
std::string ToStandardUtf8(std::string_view modified);

}  // namespace compat::jvm
