#pragma once

#include <span>
#include <vector>

#include "typing/context.h"

namespace compat::typing {

enum class Namespace : uint8_t { kTypes, kTerms };

std::span<const Member* const> Declared(Context& context, const ClassDef& cls, Name name);

// Every term of this name in the linearization, overridden or not, most derived first.
std::vector<OwnedMember> TermsAlongLinearization(Context& context, const ClassDef& cls, Name name);

// The type member or class, or the term that can start a path, that `cls` declares or inherits.
Referent FindVisible(Context& context, const ClassDef& cls, Name name, Namespace space);
// The same among the private declarations of its ancestors, which their own signatures can name.
Referent FindHidden(Context& context, const ClassDef& cls, Name name, Namespace space);
// The same among what `cls` itself declares. Loads no ancestor.
Referent FindDeclared(Context& context, const ClassDef& cls, Name name, Namespace space);
// A class or object that has a file of its own: a top-level one, or one of Java.
const ClassDef* FindByFileName(Context& context, FullName owner, Name name, Namespace space);

// A Java inner class knows the type parameters around it only by name: `Outer.this.T`. This is the
// ClassParam of `cls`, or of a class around it, that is meant; no type if `cls` is not Java.
Type FindJavaTypeParam(Context& context, const ClassDef& cls, Name name);

bool IsPlainPrivate(const Declaration& declaration);
bool IsPlainPrivate(const Referent& referent);

}  // namespace compat::typing
