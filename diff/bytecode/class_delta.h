#pragma once

#include <vector>

#include "apimodel/jvm_class.h"
#include "linkage/jvm_member.h"

namespace compat {

// How one class file differs between the releases, in all that can stop a client from linking.
// It says where to look: whether anything breaks depends on the class's supertypes and users.
struct ClassDelta {
  const JvmClass* before = nullptr;
  const JvmClass* after = nullptr;  // Null if it is gone.
  bool header_changed = false;      // Its flags, its supertypes or its permitted subclasses.
  std::vector<JvmKey> altered;      // Lost, with other flags, or perhaps hidden.
  std::vector<JvmKey> added;        // Only methods that can trouble a subclass.

  bool empty() const { return !header_changed && altered.empty() && added.empty(); }
};

ClassDelta DiffClassFiles(const JvmClass& before, const JvmClass* after);

// False for what no other class refers to by name: private members and the bodies of lambdas.
bool IsLinkTarget(const JvmMember& member);

// A method that a subclass must implement, may not override, or may inherit twice.
bool ConcernsSubclasses(const JvmClass& owner, const JvmMember& method);

// Of an interface: a method that it implements for its subclasses.
inline bool IsDefaultMethod(const JvmMember& method) {
  return method.flags.Has(JvmFlag::kPublic) && !method.flags.Has(JvmFlag::kAbstract) &&
         !method.flags.Has(JvmFlag::kStatic);
}

}  // namespace compat
