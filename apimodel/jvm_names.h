#pragma once

#include <string>
#include <string_view>

#include "apimodel/declaration.h"
#include "apimodel/name.h"

// How Scala's names are spelled in class files.

namespace compat {

std::string EncodeName(std::string_view name);     // `++` gives `$plus$plus`
std::string DecodeName(std::string_view encoded);  // `$plus$plus` gives `++`

// `p/q/` for `p.q`; empty for the root package. It lasts as long as the calling thread.
const std::string& PackageDirectory(FullName package);

// `p/O$C` for a class C in an object O; `p/O$` for the object.
// Each compiler shortens very long names in its own way; with only a name, Scala 3's is assumed.
std::string BinaryName(const ClassDef& cls);
std::string BinaryName(FullName name);

// The name of the JVM method that implements a term: its @targetName if it has one, encoded.
std::string JvmName(const Member& term);

}  // namespace compat
