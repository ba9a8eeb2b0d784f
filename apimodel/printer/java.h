#pragma once

#include <string>

#include "apimodel/printer/printer.h"

// Java declarations as Java source spells them. The model holds them as Scala sees them, so this
// undoes the class file reader's translation. Reach it through PrintStyle::as_java.

namespace compat::printer {

std::string JavaType(const Universe& universe, FullName scope, Type type, PrintStyle style);
std::string JavaMember(const Universe& universe, const ClassDef& owner, const Member& member,
                       PrintStyle style);
std::string JavaClass(const Universe& universe, const ClassDef& cls, PrintStyle style);

}  // namespace compat::printer
