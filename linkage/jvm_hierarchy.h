#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/node_hash_map.h"
#include "apimodel/jvm_class.h"
#include "apimodel/universe.h"
#include "linkage/jvm_member.h"
#include "linkage/resolution.h"
#include "support/text_hash.h"

namespace compat {

struct Supertypes {
  std::vector<const JvmClass*> classes;     // The class itself, if it is one, up to Object.
  std::vector<const JvmClass*> interfaces;  // Direct and indirect; first itself, if it is one.
  std::vector<std::string_view> missing;    // Named as supertypes, but nowhere to be found.
  TextSet names;                            // Of all the above.

  std::vector<const JvmClass*> All() const;
};

// Links as the JVM does (JVMS 5.4.3 and 5.4.6), in one universe.
//
// Requires: one thread at a time. Guarantees: a lookup takes time in proportion to the number of
// supertypes, not of members; cyclic supertypes end.
class JvmHierarchy {
 public:
  explicit JvmHierarchy(const Universe& universe) : universe_(universe) {}

  const JvmClass* Find(std::string_view binary_name) const;
  const Supertypes& SupertypesOf(const JvmClass& cls);
  // Those of a class that extends `superclass` and implements `mixin`.
  Supertypes SupertypesOfSubclass(const JvmClass& superclass, const JvmClass& mixin);
  bool Extends(const JvmClass& sub, const JvmClass& super) {
    return SupertypesOf(sub).names.contains(super.name);
  }

  OwnedJvmMember Declared(const JvmClass& cls, JvmKey key);
  std::span<const JvmMember* const> DeclaredMethods(const JvmClass& cls, std::string_view name);

  // The target of a reference through `cls`, whatever its access.
  OwnedJvmMember Resolve(const JvmClass& cls, JvmKey key);
  Selection Select(const Supertypes& receiver, JvmKey key);

 private:
  void Collect(const JvmClass& cls, Supertypes& into) const;

  using MethodsByName = TextMap<std::vector<const JvmMember*>>;

  const Universe& universe_;
  absl::node_hash_map<const JvmClass*, Supertypes> supertypes_;
  absl::flat_hash_map<const JvmClass*, absl::flat_hash_map<JvmKey, const JvmMember*>> by_key_;
  absl::flat_hash_map<const JvmClass*, MethodsByName> by_name_;
};

inline constexpr std::string_view kJvmObject = "java/lang/Object";

}  // namespace compat
