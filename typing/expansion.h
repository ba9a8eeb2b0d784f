#pragma once

#include "typing/context.h"

namespace compat::typing {

// Dealias everywhere in the type, with each reference in its canonical spelling.
Type Expand(Context& context, Type type);

// The one spelling of a TypeRef or a TermRef, whatever way the source took to what it names:
// a static class goes through its owners, a package object's member through the package, and a
// prefix is a CanonicalPath. The reference itself is not dealiased.
Type CanonicalRef(Context& context, Type reference);

// Expand, and then from each `val x: y.type` on to `y`: two paths to one value come out equal.
Type CanonicalPath(Context& context, Type path);

}  // namespace compat::typing
