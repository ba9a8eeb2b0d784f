#pragma once

#include <span>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/node_hash_map.h"
#include "apimodel/declaration.h"
#include "apimodel/universe.h"
#include "typing/type_system.h"

namespace compat {

// Resolves names within the library alone. Whatever lies in a dependency is "nothing" here, which
// is all that reachability needs to know of it; so no dependency is opened.
class LibraryLookup {
 public:
  explicit LibraryLookup(TypeSystem& types) : universe_(types.universe()), types_(types) {}

  // What a TypeRef or a TermRef names.
  Referent Resolve(Type reference);
  // The class of a type's values, through aliases, bounds and the types of terms; or null.
  const ClassDef* ClassOf(Type type);

  std::span<const ClassDef* const> Parents(const ClassDef& cls);
  // The class itself, then each of its ancestors once, nearest first.
  std::vector<const ClassDef*> Ancestry(const ClassDef& cls);
  // The terms of this name in the class and its ancestors, overridden ones too.
  std::vector<OwnedMember> Terms(const ClassDef& cls, Name name);

 private:
  Referent ResolveIn(Type prefix, Name name, bool is_type);
  Referent DeclaredIn(const ClassDef& cls, Name name, bool is_type);
  const ClassDef* ClassIn(FullName owner, Name name, bool is_type) const;
  const ClassDef* ComputeClassOf(Type type);

  const Universe& universe_;
  TypeSystem& types_;
  int depth_ = 0;
  absl::flat_hash_map<Type, const ClassDef*> class_of_;
  absl::node_hash_map<const ClassDef*, std::vector<const ClassDef*>> parents_;
};

}  // namespace compat
