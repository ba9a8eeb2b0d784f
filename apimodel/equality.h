#pragma once

#include <cstdint>

#include "apimodel/declaration.h"
#include "apimodel/type.h"

// Structural equality modulo type-parameter ids and names, and hashes that agree with it.
// Neither needs a Universe. Hashes are the same in every run.

namespace compat {

bool SameApi(Type a, Type b);
bool SameApi(const Member& a, const Member& b);
// The order of members does not count. Nested classes count by name only.
bool SameApi(const ClassDef& a, const ClassDef& b);

uint64_t ApiHash(Type type);
uint64_t ApiHash(const Member& member);
uint64_t ApiHash(const ClassDef& cls);

}  // namespace compat
