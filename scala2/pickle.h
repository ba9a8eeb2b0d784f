#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "apimodel/name.h"
#include "support/byte_cursor.h"

namespace compat::scala2 {

// The index of an entry.
using Ref = uint32_t;
inline constexpr Ref kNoRef = ~Ref{0};

enum class Tag : uint8_t {
  kTermName = 1,
  kTypeName = 2,

  kNoSymbol = 3,
  kTypeSymbol = 4,
  kAliasSymbol = 5,
  kClassSymbol = 6,
  kObjectSymbol = 7,
  kValueSymbol = 8,
  kExternal = 9,
  kExternalObjectClass = 10,

  kNoType = 11,
  kNoPrefix = 12,
  kThisType = 13,
  kSingleType = 14,
  kConstantType = 15,
  kTypeRef = 16,
  kBounds = 17,
  kRefinedType = 18,
  kClassInfo = 19,
  kMethodType = 20,
  kPolyType = 21,
  kImplicitMethodType = 22,

  kUnitLiteral = 24,
  kBooleanLiteral = 25,
  kByteLiteral = 26,
  kShortLiteral = 27,
  kCharLiteral = 28,
  kIntLiteral = 29,
  kLongLiteral = 30,
  kFloatLiteral = 31,
  kDoubleLiteral = 32,
  kStringLiteral = 33,
  kNullLiteral = 34,
  kClassLiteral = 35,
  kEnumLiteral = 36,
  kSymbolLiteral = 37,

  kSymbolAnnotation = 40,
  kChildren = 41,
  kAnnotatedType = 42,
  kAnnotation = 43,
  kArgumentArray = 44,
  kSuperType = 46,
  kExistentialType = 48,
  kTree = 49,
};

constexpr bool IsName(Tag tag) { return tag == Tag::kTermName || tag == Tag::kTypeName; }
constexpr bool IsSymbol(Tag tag) {
  return tag >= Tag::kNoSymbol && tag <= Tag::kExternalObjectClass;
}
constexpr bool IsLiteral(Tag tag) { return tag >= Tag::kUnitLiteral && tag <= Tag::kSymbolLiteral; }

// The payload of an entry.
class Fields {
 public:
  Fields(std::string_view bytes, size_t entry_count) : in_(bytes), entry_count_(entry_count) {}

  bool AtEnd() const { return in_.AtEnd(); }
  uint64_t Nat();
  Ref Next();
  // All that is left, as one signed number.
  int64_t Number();

 private:
  ByteCursor in_;
  size_t entry_count_;
};

// A table of entries, which points into the bytes that it is made from.
//
// Entries refer to each other freely, so a small table can describe an endless walk. Every walk
// goes through Open(), which refuses to hand out more than a fixed multiple of the table's size.
class Pickle {
 public:
  explicit Pickle(std::string_view bytes);

  uint16_t minor_version() const { return minor_version_; }
  Ref size() const { return static_cast<Ref>(entries_.size()); }
  Tag TagOf(Ref ref) const { return entries_[ref].tag; }

  Fields Open(Ref ref);
  // The text of a name entry, as it is stored.
  std::string_view Text(Ref ref);
  // The same with operators decoded, and without the space that ends a field's name.
  Name SourceName(Ref ref);

  [[noreturn]] void Unexpected(Ref ref, std::string_view wanted) const;

 private:
  struct Entry {
    Tag tag;
    uint32_t offset;
    uint32_t size;
    Name source_name;  // Once asked for.
  };

  std::string_view Payload(Ref ref);

  std::string_view bytes_;
  uint16_t minor_version_ = 0;
  std::vector<Entry> entries_;
  size_t bytes_opened_ = 0;
};

}  // namespace compat::scala2
