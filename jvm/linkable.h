#pragma once

#include "apimodel/jvm_class.h"
#include "jvm/class_layout.h"

namespace compat::jvm {

// What linking needs of a class, copied out of its file. `is_scala` is left to the caller.
JvmClass ToLinkable(const ClassLayout& layout);

}  // namespace compat::jvm
