#pragma once

#include <optional>
#include <tuple>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/node_hash_map.h"
#include "apimodel/declaration.h"
#include "typing/type_system.h"

namespace compat {

// Finds the bodies that a call can lead to, although the class of its receiver is not known
// exactly.
class MacroCalls {
 public:
  explicit MacroCalls(TypeSystem& library) : types_(library) {}

  // The members with an InlineBody that run, or may, when macro code has this use. Each distinct
  // use is resolved once.
  const std::vector<OwnedMember>& TargetsOf(const InlineUse& use);

  // The library's members that have an InlineBody and may override `term`.
  std::vector<OwnedMember> OverridersOf(OwnedMember term);

 private:
  const std::vector<OwnedMember>& CallbacksOn(const ClassDef& cls);

  TypeSystem& types_;
  std::optional<absl::flat_hash_map<Name, std::vector<OwnedMember>>> bodies_by_name_;
  absl::node_hash_map<std::tuple<Type, Name, Name, Type>, std::vector<OwnedMember>> targets_;
  absl::node_hash_map<const ClassDef*, std::vector<OwnedMember>> callbacks_;
};

}  // namespace compat
