#pragma once

#include <span>
#include <string>
#include <vector>

#include "apimodel/declaration.h"
#include "classpath/files/archive.h"

namespace compat::classpath {

// The packages of these classes that the archive's module-info.class keeps from other modules.
//
// Shading often leaves another library's descriptor in a jar, and the JVM ignores it on the class
// path. So it hides only packages that are plainly its own, and a notice says what it did.
std::vector<FullName> UnexportedPackages(const Archive& archive,
                                         std::span<const ClassDef* const> classes,
                                         std::vector<std::string>& notices);

}  // namespace compat::classpath
