#pragma once

#include <optional>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "typing/type_system.h"

namespace compat {

// Finds the bodies that a call can lead to, when the class of its receiver is not known exactly.
class Overriders {
 public:
  explicit Overriders(TypeSystem& library) : types_(library) {}

  // The library's members that have an InlineBody and may override `term`.
  std::vector<OwnedMember> Of(OwnedMember term);

  // Those through which a dependency can call back into a value that a macro hands to it, as `Expr`
  // does into a `ToExpr`, and the reflection API into a `TreeMap`.
  std::vector<OwnedMember> CallbacksOn(Type value);

 private:
  TypeSystem& types_;
  std::optional<absl::flat_hash_map<Name, std::vector<OwnedMember>>> bodies_by_name_;
};

}  // namespace compat
