#pragma once

#include "apimodel/type.h"

// Intersections, unions and bounds, simplified as far as that needs no Universe.

namespace compat::typing {

Type Intersection(Type a, Type b);
Type Union(Type a, Type b);

// The ends of Bounds. Any other type is both of its own ends.
Type LowOf(Type type);
Type HighOf(Type type);

// The Bounds of a type that lies within both.
Type BothBounds(Type a, Type b);

}  // namespace compat::typing
