#pragma once

#include <cstdint>

#include "apimodel/declaration.h"
#include "apimodel/universe.h"
#include "surface/grants.h"
#include "typing/type_system.h"

namespace compat {

// Where a type is mentioned, which decides what clients can do with its class.
enum class TypePosition : uint8_t {
  kSupplied,  // They pass a value of it.
  kReceived,  // They get a value of it.
  kSpelled,   // They write it, by way of an alias.
  kInlined,   // It is in code that is copied into theirs.
  kDerived,   // A Mirror lists it, so code that they derive takes it apart.
};

// Grants a class the uses that follow from one mention of it.
class ClassGrants {
 public:
  ClassGrants(const Universe& universe, Grants& grants) : types_(universe), grants_(grants) {}

  void Grant(const ClassDef& cls, TypePosition position, const Lead& lead);

 private:
  TypeSystem types_;  // With the dependencies, which may declare a class's abstract methods.
  Grants& grants_;
};

}  // namespace compat
