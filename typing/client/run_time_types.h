#pragma once

#include <vector>

#include "apimodel/type.h"
#include "typing/client/opened_signature.h"
#include "typing/type_system.h"

namespace compat {

// A type parameter of a class or of an opened method, applied or not.
bool IsTypeVariable(Type type);

// What is left of a type for a cast to check: no paths, literals, abstraction or syntax such as
// `=> A` and `A*`. Type variables and refinements stay.
Type AtRunTime(TypeSystem& types, Type type);

// A call as the JVM sees it. The parameters of a context function that it returns are its own.
struct CompiledCall {
  std::vector<Type> arguments;
  Type result;
};
CompiledCall AsCompiled(const OpenedSignature& signature);

}  // namespace compat
