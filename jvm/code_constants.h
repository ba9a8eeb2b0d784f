#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

#include "jvm/class_layout.h"
#include "jvm/constant_pool.h"
#include "support/byte_cursor.h"

namespace compat::jvm {

struct MemberConstant {
  bool is_of_interface = false;
  std::string_view owner;  // Empty for a dynamic constant or call.
  std::string_view name;
  std::string_view descriptor;
};

struct Bootstrap {
  PoolIndex method_handle;
  ByteCursor arguments;  // Indexes of constants.
};

// The constants that instructions refer to, with their text in standard UTF-8.
class CodeConstants {
 public:
  CodeConstants(const ClassLayout& layout, std::string_view file);

  const ConstantPool& pool() const { return pool_; }

  std::string_view Text(PoolIndex index) const {
    return has_surrogates_ ? Standardised(index) : pool_.Text(index);
  }
  // An array's name is its descriptor.
  std::string_view ClassName(PoolIndex index) const {
    return Text(pool_.TextIndex(index, PoolTag::kClass));
  }
  // Of a field, a method, or a dynamic constant or call.
  MemberConstant Member(PoolIndex index) const;
  Bootstrap BootstrapOf(PoolIndex dynamic) const;

 private:
  std::string_view Standardised(PoolIndex index) const;

  const ConstantPool& pool_;
  std::vector<Bootstrap> bootstraps_;
  bool has_surrogates_;
  mutable std::mutex mutex_;
  mutable std::map<PoolIndex, std::string> standardised_;
};

// One type of a descriptor.
struct DescribedType {
  std::string_view class_name;  // Of an array, that of its elements; empty if they are primitive.
  bool is_array = false;
  uint8_t slots = 1;

  // Empty for a primitive or an array.
  std::string_view OwnClass() const { return is_array ? std::string_view() : class_name; }
};

// Takes the first type off `types`.
DescribedType TakeType(std::string_view& types);

// Calls `visit` with each parameter of a method's descriptor, and gives the result.
template <typename Visitor>
DescribedType ForEachParameter(std::string_view descriptor, Visitor visit) {
  if (!descriptor.starts_with('(')) Refuse("a method's descriptor has no parameter list");
  descriptor.remove_prefix(1);
  while (!descriptor.starts_with(')')) visit(TakeType(descriptor));
  descriptor.remove_prefix(1);
  return TakeType(descriptor);
}

// The type that a class constant names.
DescribedType TypeNamed(std::string_view class_or_array);

}  // namespace compat::jvm
