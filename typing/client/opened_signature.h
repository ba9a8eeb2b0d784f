#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "apimodel/type.h"

namespace compat {

// A term's type with its binder opened. A term with no clause has only a result.
struct OpenedSignature {
  explicit OpenedSignature(Type type);
  // With `arguments[i]` standing for parameter i.
  OpenedSignature(Type type, std::vector<Type> arguments);

  std::span<const Clause> clauses;
  std::vector<Type> references;  // What stands for each parameter.
  std::vector<Param> params;
  Type result;
};

inline bool IsTypeParam(const Param& param) { return param.type.Is<Bounds>(); }

inline bool IsContextual(const Clause& clause) {
  return clause.kind == Clause::Kind::kImplicit || clause.kind == Clause::Kind::kUsing;
}

Clause ClauseOf(const OpenedSignature& signature, size_t param);

size_t CountTermParams(Type type);

// The type of the argument that is written for a by-name parameter; any other type as it is.
Type WithoutByName(Type type);

// How many type arguments a type with these bounds takes.
size_t KindOf(Type bounds);

}  // namespace compat
