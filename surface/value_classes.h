#pragma once

#include <vector>

#include "absl/container/inlined_vector.h"
#include "apimodel/declaration.h"
#include "typing/type_system.h"

// Where TypeSystem::ClassOf gives one class or none, these give all that come into question.

namespace compat {

using ClassSet = absl::InlinedVector<const ClassDef*, 4>;

// The classes whose members can be selected on a value of this type: those of both halves of an
// intersection or a union, of a self type, and of the result of each overload that a path can mean.
ClassSet ClassesOfValue(TypeSystem& types, Type type);

// Those that can be found.
ClassSet ParentClasses(TypeSystem& types, const ClassDef& cls);
// The class itself, then each of its ancestors once, nearest first. Unlike a linearization, it
// takes linear time, and no depth of inheritance cuts it short.
std::vector<const ClassDef*> ClassAndAncestors(TypeSystem& types, const ClassDef& cls);

// The terms of this name in the class and its ancestors, overridden ones too.
std::vector<OwnedMember> TermsNamed(TypeSystem& types, const ClassDef& cls, Name name);

// The result of a method, in which its parameters are opened; any other type as it is.
Type ResultOf(Type type);

}  // namespace compat
