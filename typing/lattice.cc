#include "typing/lattice.h"

#include "apimodel/type_builders.h"

namespace compat::typing {

Type Intersection(Type a, Type b) {
  if (a == b || b == Standard().any) return a;
  return a == Standard().any ? b : Type::Of(AndType{a, b});
}

Type Union(Type a, Type b) {
  if (a == b || b == Standard().nothing) return a;
  return a == Standard().nothing ? b : Type::Of(OrType{a, b});
}

Type LowOf(Type type) {
  const auto* bounds = type.As<Bounds>();
  return bounds != nullptr ? bounds->low : type;
}

Type HighOf(Type type) {
  const auto* bounds = type.As<Bounds>();
  return bounds != nullptr ? bounds->high : type;
}

Type BothBounds(Type a, Type b) {
  return Type::Of(Bounds{Union(LowOf(a), LowOf(b)), Intersection(HighOf(a), HighOf(b))});
}

}  // namespace compat::typing
