#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "jvm/class_layout.h"
#include "jvm/constant_pool.h"

namespace compat::jvm {

// A constant, an enum constant or a class literal among an annotation's arguments.
struct ElementValue {
  char tag;  // A primitive's descriptor, or `s`tring, `e`num or `c`lass.
  PoolIndex value;
};

struct Element {
  std::string_view name;
  std::vector<ElementValue> values;  // Arrays and nested annotations are flattened.
};

struct RawAnnotation {
  PoolIndex descriptor;
  std::vector<Element> elements;
};

// Visible and invisible ones alike.
std::vector<RawAnnotation> ReadAnnotations(const ConstantPool& pool, const Attributes& attributes);

}  // namespace compat::jvm
