#pragma once

#include "typing/context.h"

namespace compat::typing {

// Whose rules of erasure apply to the members of a class.
Language ErasureRulesOf(const ClassDef& cls);

// The erasure of a parameter's or a field's type, in which Unit is BoxedUnit.
// A missing class erases to its own name, with a doubt: it might be an alias or a value class.
ErasedType Erase(Context& context, Type type, Language rules);
// The same, but Unit stays.
ErasedType EraseResult(Context& context, Type type, Language rules);

// The type that the JVM sees in place of an alias or an opaque type.
Type DealiasOpaque(Context& context, Type type);

}  // namespace compat::typing
