#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "apimodel/jvm_class.h"
#include "jvm/constant_pool.h"
#include "support/byte_cursor.h"

namespace compat::jvm {

// The attributes of a class, a member or a method's code, not yet decoded.
class Attributes {
 public:
  Attributes() = default;
  // Steps `in` over them.
  explicit Attributes(ByteCursor& in) : count_(ReadU2(in)) {
    ByteCursor start = in;
    for (uint16_t i = 0; i < count_; ++i) {
      in.Skip(sizeof(PoolIndex));
      in.Skip(ReadU4(in));
    }
    bytes_ = start.Take(in.position() - start.position());
  }

  // Calls `visit(name, payload)` for each.
  template <typename Visitor>
  void ForEach(const ConstantPool& pool, Visitor visit) const {
    ByteCursor in(bytes_);
    for (uint16_t i = 0; i < count_; ++i) {
      const std::string_view name = pool.Text(ReadU2(in));
      visit(name, in.Enter(ReadU4(in)));
    }
  }

  std::optional<ByteCursor> Find(const ConstantPool& pool, std::string_view wanted) const;
  bool Has(const ConstantPool& pool, std::string_view wanted) const {
    return Find(pool, wanted).has_value();
  }

 private:
  // Knows names only by their lengths. Most searches are for an attribute that is not there.
  struct NameFilter {
    uint32_t lengths = ~uint32_t{0};

    static NameFilter OfNone() { return {0}; }
    static uint32_t BitOf(std::string_view name) { return uint32_t{1} << name.size() % 32; }
    void Add(std::string_view name) { lengths |= BitOf(name); }
    bool Admits(std::string_view name) const { return (lengths & BitOf(name)) != 0; }
  };

  uint16_t count_ = 0;
  mutable NameFilter may_have_;  // Narrowed by the first search.
  std::string_view bytes_;
};

struct MemberLayout {
  JvmFlags flags;
  PoolIndex name;
  PoolIndex descriptor;
  Attributes attributes;
};

// Where the parts of a class file are, found in one pass that skips every attribute by its length.
// It points into the file's bytes.
struct ClassLayout {
  ConstantPool pool;
  JvmFlags flags;
  // Class names, as indexes of their text. The superclass is 0 if there is none.
  PoolIndex name = 0;
  PoolIndex superclass = 0;
  std::vector<PoolIndex> interfaces;
  std::vector<PoolIndex> permitted_subclasses;
  std::vector<MemberLayout> fields;
  std::vector<MemberLayout> methods;
  Attributes attributes;
};
ClassLayout ReadLayout(std::string_view bytes);

// An entry of the InnerClasses attribute.
struct Nesting {
  std::string_view inner;
  std::string_view outer;        // Empty for a local or anonymous class.
  std::string_view simple_name;  // Empty for an anonymous class.
  JvmFlags flags;                // As declared in source.

  bool IsMember() const { return !outer.empty() && !simple_name.empty(); }
};
std::vector<Nesting> ReadNestings(const ClassLayout& layout);

// Whether the class is local or anonymous, or is nested in one that is.
bool IsLocal(const ClassLayout& layout);

// Empty if the class does not say.
std::string_view SourceFileOf(const ClassLayout& layout);

// 0 if the method has no code, or its code no line numbers.
uint32_t FirstLineOf(const ConstantPool& pool, const MemberLayout& method);

}  // namespace compat::jvm
