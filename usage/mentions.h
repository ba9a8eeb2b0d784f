#pragma once

#include <vector>

#include "apimodel/type.h"
#include "typing/type_system.h"

namespace compat::usage {

// The classes and type members that a type names, and those that the type members stand for or are
// bounded by. Each comes once, in the order of the type's parts. What is missing is left out.
std::vector<Referent> Mentions(TypeSystem& types, Type type);

}  // namespace compat::usage
