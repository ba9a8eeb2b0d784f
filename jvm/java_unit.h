#pragma once

#include <cstddef>

#include "apimodel/declaration.h"
#include "jvm/class_layout.h"

namespace compat::jvm {

// A Java class file as a Scala class and its companion.
Unit ToJavaUnit(const ClassLayout& layout, size_t file_size);

}  // namespace compat::jvm
