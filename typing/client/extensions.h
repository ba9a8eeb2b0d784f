#pragma once

#include <vector>

#include "apimodel/name.h"
#include "apimodel/type.h"
#include "typing/client/opened_signature.h"
#include "typing/type_system.h"

// The methods that extensions and implicit conversions add to a value.

namespace compat {

// The type of the first plain parameter, which is what gets extended or converted; or no type.
Type ReceiverOf(const OpenedSignature& signature);

struct AddedMethod {
  OwnedMember method;
  Type type;  // Once the receiver is written before the dot.
};

// The methods of this name that `adder`, an extension method or a conversion of `holder`, gives to
// a value of type `receiver`.
std::vector<AddedMethod> MethodsAddedBy(TypeSystem& types, const ClassDef& holder,
                                        OwnedMember adder, Type receiver, Name name);

}  // namespace compat
