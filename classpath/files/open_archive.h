#pragma once

#include <memory>
#include <string>

#include "classpath/files/archive.h"

namespace compat::classpath {

// A jar, a class directory, or the `lib/modules` of a JDK, which answers only by path.
std::unique_ptr<Archive> OpenArchive(const std::string& path, unsigned java_release);

}  // namespace compat::classpath
