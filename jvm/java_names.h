#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "apimodel/name.h"
#include "apimodel/type.h"
#include "jvm/class_layout.h"
#include "support/text_hash.h"

namespace compat::jvm {

// The names in one Java class file, as Scala sees them: a static nested class belongs to the
// companion of its outer class, and an inner class to the class itself.
//
// Any number of members can point at one long constant, so all text is fetched through Text(),
// which refuses to hand out more than a fixed multiple of the file's size.
class JavaNames {
 public:
  JavaNames(const ClassLayout& layout, size_t file_size);

  const ConstantPool& pool() const { return pool_; }
  std::span<const Nesting> nestings() const { return nestings_; }

  std::string_view Text(PoolIndex index) { return Counted(pool_.Text(index)); }
  Name SimpleName(std::string_view text);

  // Null for a top-level class. Only the InnerClasses attribute tells: a `$` proves nothing.
  const Nesting* FindNesting(std::string_view binary_name);
  FullName ClassName(std::string_view binary_name);
  // Unapplied. An inner class is the projection `Outer#Inner`.
  Type ClassType(std::string_view binary_name);

 private:
  struct TopLevelClass {
    FullName name;
    Type type;
  };

  TopLevelClass TopLevel(std::string_view binary_name);
  std::string_view Counted(std::string_view text);
  FullName PackageName(std::string_view slashed);

  const ConstantPool& pool_;
  std::vector<Nesting> nestings_;
  std::vector<Type> nested_types_;  // Parallel to `nestings_`; filled on first use.
  TextMap<const Nesting*> member_classes_;
  size_t bytes_left_;
  int depth_ = 0;
};

}  // namespace compat::jvm
