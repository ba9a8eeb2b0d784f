#pragma once

#include "apimodel/declaration.h"
#include "apimodel/name.h"

// The classes that the compiler makes up. Every universe and every thread shares them.

namespace compat::typing {

// Any, Object, Nothing, ContextFunctionN...: they hide a class file of the same name.
const ClassDef* FindBuiltin(FullName name);

// An outline of a class that the language fixes (Int, Array, Function1...), for use when its jar
// is missing. Its parents are complete, and its members are not.
const ClassDef* FindStandIn(FullName name);
bool IsStandIn(const ClassDef& cls);

// A made-up package object with a package's built-in aliases: AnyRef, `&`, `|`...
const ClassDef* FindBuiltinAliases(FullName package);

// The members that the compiler adds to java.lang.String.
const ClassDef& StringAdditions();

}  // namespace compat::typing
