#pragma once

#include <vector>

#include "diff/bytecode/class_file_pair.h"

namespace compat {

// The members that may link differently through a class, each once.
//
// It leaves out what the class merely inherits from a supertype that clients can use in all the
// same ways, since the very same references are judged there. So the work does not grow with
// subclasses times changed members.
std::vector<JvmKey> FindSuspects(const ClassFilePair& site);

}  // namespace compat
