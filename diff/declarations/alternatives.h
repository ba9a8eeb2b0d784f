#pragma once

#include <vector>

#include "diff/declarations/member_pair.h"
#include "typing/type_system.h"

namespace compat {

// Something else that the compiler may pick where source code used an old member.
struct Alternative {
  OwnedMember member;
  Type type;  // As the old use would see it, if that is not simply its type on the site.
};

// The same name elsewhere in the package, for a member of a package object.
std::vector<Alternative> FindInPackage(const MemberPair& pair);

// Those, and other overloads, extension methods and conversions in the companion, the constructor
// behind a creator application, and other givens for an anonymous one.
std::vector<Alternative> FindAlternatives(const MemberPair& pair);

}  // namespace compat
