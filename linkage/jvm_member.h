#pragma once

#include <string_view>
#include <utility>

#include "apimodel/jvm_class.h"
#include "support/text_hash.h"

namespace compat {

// What a reference names within a class: a field or a method.
struct JvmKey {
  std::string_view name;
  std::string_view descriptor;

  bool IsField() const { return !descriptor.starts_with('('); }
  bool IsConstructor() const { return name == "<init>"; }

  friend bool operator==(const JvmKey&, const JvmKey&) = default;
  template <typename Hasher>
  friend Hasher AbslHashValue(Hasher hasher, const JvmKey& key) {
    return Hasher::combine(std::move(hasher), ForAbseil(key.name), ForAbseil(key.descriptor));
  }
};

inline JvmKey KeyOf(const JvmMember& member) { return {member.name, member.descriptor}; }

// A field or a method, with the class that declares it.
struct OwnedJvmMember {
  const JvmClass* owner = nullptr;
  const JvmMember* member = nullptr;

  explicit operator bool() const { return member != nullptr; }
  const JvmMember* operator->() const { return member; }
  bool Is(JvmFlag flag) const { return member->flags.Has(flag); }
  JvmKey key() const { return KeyOf(*member); }
};

inline bool IsInterface(const JvmClass& cls) { return cls.flags.Has(JvmFlag::kInterface); }

// From private, 0, through package access and protected, to public.
inline int Openness(JvmFlags flags) {
  if (flags.Has(JvmFlag::kPublic)) return 3;
  if (flags.Has(JvmFlag::kProtected)) return 2;
  return flags.Has(JvmFlag::kPrivate) ? 0 : 1;
}

inline bool IsOpenToOtherPackages(JvmFlags flags) {
  return flags.Has(JvmFlag::kPublic) || flags.Has(JvmFlag::kProtected);
}

template <typename Visitor>
void ForEachJvmMember(const JvmClass& cls, Visitor visit) {
  for (const JvmMember& field : cls.fields) visit(field);
  for (const JvmMember& method : cls.methods) visit(method);
}

}  // namespace compat
