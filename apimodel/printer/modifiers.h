#pragma once

#include <span>
#include <string>

#include "apimodel/declaration.h"

// What stands before a declaration's keyword. Each result ends in a space, unless it is empty.

namespace compat::printer {

std::string AnnotationWords(std::span<const Annotation> annotations);
std::string AccessWords(const Access& access);
std::string ModifierWords(Modifiers modifiers);

}  // namespace compat::printer
