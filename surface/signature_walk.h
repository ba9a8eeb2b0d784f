#pragma once

#include <cstdint>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "surface/grants.h"
#include "surface/library_lookup.h"
#include "typing/type_system.h"

namespace compat {

// Where a signature mentions a type, which decides what clients can do with its class.
enum class TypePosition : uint8_t {
  kSupplied,  // They pass a value of it.
  kReceived,  // They get a value of it.
  kSpelled,   // They write it, by way of an alias.
  kInlined,   // It is in code that is copied into theirs.
};

// Grants the uses of the classes that signatures mention. Walks each type once in each position.
class SignatureWalk {
 public:
  SignatureWalk(TypeSystem& types, LibraryLookup& lookup, Grants& grants)
      : types_(types), lookup_(lookup), grants_(grants) {}

  void ExposeHeader(const ClassDef& cls);
  void ExposeMember(OwnedMember member);
  void Expose(Type type, TypePosition position, const Leak& leak);

 private:
  void ExposeArgument(Type argument, TypePosition of_whole, const Leak& leak);
  void ExposeReference(Type reference, Type prefix, TypePosition position, const Leak& leak);
  void ExposeClass(const ClassDef& cls, TypePosition position, const Leak& leak);

  TypeSystem& types_;
  LibraryLookup& lookup_;
  Grants& grants_;
  absl::flat_hash_set<std::pair<Type, TypePosition>> exposed_;
};

}  // namespace compat
