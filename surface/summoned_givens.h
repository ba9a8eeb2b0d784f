#pragma once

#include <vector>

#include "apimodel/declaration.h"
#include "typing/type_system.h"

namespace compat {

// The types that the body of a method looks for among the givens of each place where it is
// expanded, or has a helper look for. Its parameters are opened in them.
std::vector<Type> SummonedTypes(TypeSystem& types, OwnedMember method);

// The types of the `using` and `implicit` parameters of a term, opened likewise.
std::vector<Type> ContextParamTypes(Type term);

// A given, and the object on which the compiler finds it.
struct ScopedGiven {
  const ClassDef* scope;
  OwnedMember given;
};

// The library's public givens in the implicit scope of a type that can be of that type's class.
std::vector<ScopedGiven> GivensFor(TypeSystem& types, Type wanted);

}  // namespace compat
