#pragma once

#include "apimodel/name.h"

namespace compat {

// Whether it belongs to Scala's standard library or to the JDK. Clients pick their own, so a change
// in them is not the library's. Modules such as `scala.xml` are dependencies like any other.
bool IsPlatform(FullName name);

}  // namespace compat
