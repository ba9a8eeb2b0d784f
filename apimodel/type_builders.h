#pragma once

#include <span>
#include <string_view>

#include "apimodel/name.h"
#include "apimodel/type.h"

// The canonical spellings that every reader must agree on.

namespace compat {

// The prefix through which code inside `owner` sees its members: a PackageRef, the TermRef of an
// object, or a ThisType.
Type SelfOf(FullName owner);

// The unapplied type of a class, as code next to it names it. For an object, its class `O$`.
Type ClassRef(FullName name);

// `constructor[arguments]`, or the constructor alone when there are none.
Type Apply(Type constructor, std::span<const Type> arguments);

// A generic class applied to its own parameters.
Type OwnType(FullName name, size_t type_param_count);

// The class that a reference spells when read literally, through packages, objects and `this`;
// the root if it has another shape. Arguments are ignored, and no alias is followed.
FullName SpelledClass(Type type);

struct StandardTypes {
  Type any, any_kind, any_val, any_ref, matchable, singleton, nothing, null;
  Type object, from_java_object, string, array;
  Type unit, boolean, byte, short_type, char_type, int_type, long_type, float_type, double_type;
  Type unbounded;  // `>: Nothing <: Any`
};
const StandardTypes& Standard();

}  // namespace compat
