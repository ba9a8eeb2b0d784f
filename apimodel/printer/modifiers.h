#pragma once

#include <string>

#include "apimodel/declaration.h"

// What stands before a declaration's keyword, and other words that Scala and Java share.

namespace compat::printer {

// `("why", since = "1.0")`, or nothing
std::string AnnotationArguments(const Annotation& annotation);

// Of one of ClassDef::children.
std::string CaseName(Type child);

// These end in a space, unless they are empty.
std::string AccessWords(const Access& access);
std::string ModifierWords(Modifiers modifiers);

}  // namespace compat::printer
