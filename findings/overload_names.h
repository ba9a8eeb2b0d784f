#pragma once

#include <string>
#include <vector>

#include "apimodel/declaration.h"
#include "typing/type_system.h"

namespace compat {

// How an exemption's `signature` can pick a declaration among those that share its symbol: its
// overloads, a member of the companion, or a type and a term of one name. Users' files hold these.
struct OverloadNames {
  std::vector<std::string> accepted;
  std::string narrowest;  // The shortest that fits no other. Empty if the symbol is enough.
};

// `(Date)`. Empty for what takes no parameters.
std::string ParameterTypes(const Universe& universe, OwnedMember member);

// For a member that `site` declares or inherits in the old release.
OverloadNames NameOverload(FullName site, OwnedMember member, TypeSystem& types);
// For one that only the new release has, whose overloads may be yet to come.
OverloadNames NameAddedOverload(FullName site, OwnedMember member, TypeSystem& types);
OverloadNames NameOverload(const ClassDef& cls, TypeSystem& types);

}  // namespace compat
