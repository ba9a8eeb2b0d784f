#pragma once

#include <vector>

#include "diff/bytecode/class_file_pair.h"

namespace compat {

// Whether clients could use the class as this supertype, and no longer can.
bool LostSupertype(const ClassFilePair& site, const JvmClass& supertype);
std::vector<const JvmClass*> LostSupertypes(const ClassFilePair& site);

// Whether the library had the class, and it is now nowhere.
bool IsGoneFromLibrary(const Sides& sides, const JvmClass& cls);

}  // namespace compat
