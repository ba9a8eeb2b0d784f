#pragma once

#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "apimodel/name.h"
#include "tasty/trees/tree.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {

// Where a file defines the overloads of each of its methods.
using MethodIndex = absl::flat_hash_map<std::pair<FullName, Name>, std::vector<Address>>;
MethodIndex IndexMethods(const Unit& unit);

// What ends up in a client when `body` is inlined, in order and without repeats.
//
// Spliced code runs in the compiler, so only the quotes in it count, and those in the methods of
// this file that it calls.
std::vector<InlineUse> FindUses(TypeReader& types, const MethodIndex& methods, const Tree& body);

}  // namespace compat::tasty
