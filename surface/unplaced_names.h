#pragma once

#include <vector>

#include "apimodel/inline_body.h"
#include "typing/type_system.h"

// A body does not always say whose member it means. Then any class in its sight may own it: one
// that it mentions, be it only in the types of the members that it uses.

namespace compat {

// What the `size` of `items.head.size` can be, where `items` is a dependency's collection.
std::vector<OwnedMember> UnplacedTerms(TypeSystem& library, const InlineBody& body,
                                       const std::vector<Name>& names);

// What a macro can find by handing a string to the reflection API.
struct NamedByText {
  std::vector<const ClassDef*> classes;
  std::vector<OwnedMember> terms;
};
NamedByText LookUpTexts(TypeSystem& library, const InlineBody& body,
                        const std::vector<Name>& texts);

}  // namespace compat
