#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/name.h"
#include "support/byte_cursor.h"

namespace compat::tasty {

using NameRef = uint32_t;

enum class NameKind : uint8_t {
  kUtf8 = 1,
  kQualified,
  kExpanded,
  kExpandPrefix,
  kUnique = 10,
  kDefaultGetter,
  kSuperAccessor = 20,
  kInlineAccessor,
  kBodyRetainer,
  kObjectClass,
  kTargetSigned = 62,
  kSigned,
};

// The names of one file. Most belong to method bodies, so each is decoded on first use.
class NameTable {
 public:
  explicit NameTable(std::string_view bytes);

  size_t size() const { return entries_.size(); }
  NameKind KindOf(NameRef ref) const { return At(ref).kind; }

  // As source spells it: without a signature, and an object's class without its `$`.
  Name Get(NameRef ref);
  // In full, as part of a longer name or of the name of a JVM member.
  std::string_view Text(NameRef ref);
  FullName Package(NameRef ref);
  // As InlineUse::signature spells it; empty for a name that has none.
  Name Signature(NameRef ref);
  // Whether the file mentions the package `outer.inner`. Decodes no name.
  bool HasPackage(std::string_view outer, std::string_view inner) const;

 private:
  struct Entry {
    std::string_view payload;
    NameKind kind;
    Name spelling;
    FullName package;
  };

  const Entry& At(NameRef ref) const;
  Name Spelling(NameRef ref);
  std::string Compose(NameRef ref);
  Name Keep(std::string_view text);
  std::string Prefixed(std::string_view prefix, NameRef ref);

  std::vector<Entry> entries_;
  absl::flat_hash_map<NameRef, Name> signatures_;
  size_t spelling_allowance_;  // Names built from names can double at each step.
  int depth_ = 0;
};

}  // namespace compat::tasty
