#pragma once

#include "apimodel/name.h"
#include "apimodel/type.h"

namespace compat::tasty {

// What the compiler uses to encode language features.
struct KnownTypes {
  Type and_alias, or_alias, repeated_param, seq;
  Type repeated, inline_param, erased_param, child, source_file, body;
  Type target_name, deprecated_name, static_annotation;
  Name constructor, wildcard;
  FullName compiletime, quoted;  // Packages.
};

const KnownTypes& Known();

}  // namespace compat::tasty
