#pragma once

#include <algorithm>

#include "absl/container/inlined_vector.h"
#include "apimodel/jvm_class.h"
#include "linkage/jvm_member.h"

// Resolution and selection (JVMS 5.4.3 and 5.4.6), over any store of classes. A Hierarchy has:
//
//   Declared(cls, key)    the member of the class itself, or none
//   SupertypesOf(cls)     with `classes`, from the class itself up to Object, and `interfaces`
//   Extends(sub, super)

namespace compat {

// What a virtual call runs.
struct Selection {
  OwnedJvmMember method;  // Abstract if nothing implements it; empty if nothing declares it.
  OwnedJvmMember rival;   // A second default method, as specific as the first: the call fails.
};

inline bool IsVirtual(const JvmMember& method) {
  return !method.flags.Has(JvmFlag::kPrivate) && !method.flags.Has(JvmFlag::kStatic);
}

template <typename Hierarchy, typename Interfaces, typename Key>
Selection MostSpecificMethod(Hierarchy& hierarchy, const Interfaces& interfaces, const Key& key) {
  absl::InlinedVector<OwnedJvmMember, 8> candidates;
  for (const JvmClass* interface : interfaces) {
    const OwnedJvmMember method = hierarchy.Declared(*interface, key);
    if (method && IsVirtual(*method.member)) candidates.push_back(method);
  }
  Selection selection;
  for (const OwnedJvmMember candidate : candidates) {
    const auto overrides_it = [&](OwnedJvmMember other) {
      return other.owner != candidate.owner && hierarchy.Extends(*other.owner, *candidate.owner);
    };
    if (std::ranges::any_of(candidates, overrides_it)) continue;
    if (!selection.method ||
        (selection.method.Is(JvmFlag::kAbstract) && !candidate.Is(JvmFlag::kAbstract))) {
      selection.method = candidate;
    } else if (!candidate.Is(JvmFlag::kAbstract)) {
      selection.rival = candidate;
    }
  }
  return selection;
}

// The target of a reference through `cls`, whatever its access.
template <typename Hierarchy, typename Key>
OwnedJvmMember ResolveMember(Hierarchy& hierarchy, const JvmClass& cls, const Key& key) {
  const OwnedJvmMember own = hierarchy.Declared(cls, key);
  if (own || key.IsConstructor()) return own;
  const auto& supertypes = hierarchy.SupertypesOf(cls);
  for (const JvmClass* ancestor : supertypes.classes) {
    const OwnedJvmMember found = hierarchy.Declared(*ancestor, key);
    // An interface sees only the public methods of Object.
    if (found && (!IsInterface(cls) || found.Is(JvmFlag::kPublic))) return found;
  }
  if (!key.IsField()) return MostSpecificMethod(hierarchy, supertypes.interfaces, key).method;
  for (const JvmClass* interface : supertypes.interfaces) {
    if (const OwnedJvmMember found = hierarchy.Declared(*interface, key)) return found;
  }
  return {};
}

template <typename Hierarchy, typename Supertypes, typename Key>
Selection SelectMethod(Hierarchy& hierarchy, const Supertypes& receiver, const Key& key) {
  for (const JvmClass* cls : receiver.classes) {
    const OwnedJvmMember method = hierarchy.Declared(*cls, key);
    if (method && IsVirtual(*method.member)) return {method, {}};
  }
  return MostSpecificMethod(hierarchy, receiver.interfaces, key);
}

}  // namespace compat
