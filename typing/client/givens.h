#pragma once

#include <optional>
#include <span>
#include <vector>

#include "apimodel/declaration.h"
#include "apimodel/type.h"
#include "typing/type_system.h"

// What implicits provide, and which of several the compiler prefers.

namespace compat {

// A given, an implicit value or an implicit conversion.
struct Given {
  OwnedMember member;
  Type type;  // On the object where it was found.
};

// The public terms with one of these modifiers that `holder` declares or inherits.
std::vector<OwnedMember> PublicTermsOf(TypeSystem& types, const ClassDef& holder, Modifiers any_of);
std::vector<Given> GivensOf(TypeSystem& types, const ClassDef& holder);

// In terms of its own type parameters. A conversion provides a function.
Type ProvidedBy(const Given& given);

// The evidence with which it provides `wanted`; none if it never does.
std::optional<std::vector<Type>> NeedsToProvide(TypeSystem& types, const Given& given, Type wanted);

// Whether the implicits that `owner` declares take priority over those of `other`.
bool HasPriorityOver(TypeSystem& types, const ClassDef& owner, const ClassDef& other);

// Whether a search that all of these can answer succeeds.
bool OneOutranksTheRest(TypeSystem& types, std::span<const Given> eligible);

}  // namespace compat
