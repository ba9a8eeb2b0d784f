#pragma once

#include <optional>

#include "diff/bytecode/class_file_pair.h"

namespace compat {

// A reference that compiled clients hold through a class, and that no longer links.
struct BrokenReference {
  const ClassFilePair& site;
  OwnedJvmMember was;
  OwnedJvmMember now;  // What it resolves to in the new release, if anything.
  MemberOrigin origin;
  Subject subject;
  const JvmClass* lost_supertype = nullptr;  // Set if the member went with that.
  Doubts doubts;

  // Only Java calls these, so no Scala client breaks.
  bool IsStaticForwarder() const { return origin.form == MemberOrigin::Form::kStaticForwarder; }
  // It still finds a member that is not private, but may not use it as it did.
  bool StillResolves() const { return !IsStaticForwarder() && now && !now.Is(JvmFlag::kPrivate); }
  // The member is gone from a class that should have it, or is private.
  bool IsLost() const {
    return !IsStaticForwarder() && !StillResolves() && lost_supertype == nullptr;
  }
  // The same, of a member that source code names, and not of an accessor for inlined code.
  bool LostPlainMember() const;
  // Its declaration compiles to the same method as before, so what is lost is one of its other
  // forms: a setter, a default getter, a specialised variant...
  bool LostOnlyThisForm() const;
  // It now finds a subclass's own field, which it may not use.
  bool IsHiddenByField() const {
    return IsLost() && now && was.key().IsField() && now.owner->name != was.owner->name;
  }
  // Clients unbox a value class through its field, however private that is.
  bool IsHiddenFieldOfValueClass() const;
  // Whether clients' TASTy holds the same reference, and fails with it.
  bool IsAlsoInTasty() const;
};

// None if no client holds a reference to `key` through the site, or if that still links.
std::optional<BrokenReference> FindBrokenReference(const ClassFilePair& site, JvmKey key);

}  // namespace compat
