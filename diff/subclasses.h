#pragma once

#include <mutex>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "typing/type_system.h"

namespace compat {

// The hierarchy of one library, seen from above. It is built on first use; any thread may ask.
class Subclasses {
 public:
  // `cls` and all of the library's classes that derive from it.
  std::vector<const ClassDef*> AtOrBelow(const ClassDef& cls, TypeSystem& types) const;

 private:
  mutable std::once_flag built_;
  mutable absl::flat_hash_map<FullName, std::vector<const ClassDef*>> direct_;
};

// The name of the class that a parent type stands for. It opens a dependency only to follow an
// alias. The root if there is none.
FullName ParentClassName(Type parent, TypeSystem& types);

}  // namespace compat
