#pragma once

#include "apimodel/name.h"
#include "linkage/jvm_member.h"
#include "typing/type_system.h"

namespace compat {

// A class, or one of its members, in either version or in both.
struct Subject {
  FullName site;  // The class on which clients use it.
  // Both are empty when the subject is the class itself. Either may be inherited by `site`.
  OwnedMember before;
  OwnedMember after;
  // A member that has no declaration, and is known only from its class file.
  const JvmMember* undeclared = nullptr;

  bool IsDeclaredMember() const { return before || after; }
  bool IsClass() const { return !IsDeclaredMember() && undeclared == nullptr; }
  // The old declaration, or else the new one.
  OwnedMember member() const { return before ? before : after; }
  friend bool operator==(const Subject&, const Subject&) = default;
};

}  // namespace compat
