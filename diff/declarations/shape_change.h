#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "apimodel/type.h"

namespace compat {

// A difference between the clauses of two terms, whatever the types in them.
struct ShapeChange {
  enum class Aspect : uint8_t { kParameterCount, kParameterLists, kTypeParameters };
  Aspect aspect;
  std::string what;
  bool is_spelling_only = false;     // `implicit` against `using`
  bool is_parentheses_only = false;  // `()` against nothing
  bool only_loses_implicit = false;  // An `implicit` clause is now a plain one.
};

std::optional<ShapeChange> CompareShape(Type before, Type after);

}  // namespace compat
