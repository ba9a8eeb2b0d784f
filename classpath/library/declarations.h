#pragma once

#include <string>
#include <string_view>

#include "apimodel/declaration.h"
#include "apimodel/name.h"
#include "classpath/files/archive.h"

// Which file declares a class, and which reader reads it.

namespace compat::classpath {

inline constexpr std::string_view kClassSuffix = ".class";
inline constexpr std::string_view kTastySuffix = ".tasty";

// `p/C` for the class `p.C` and for its companion alike.
std::string FileStem(FullName class_name);

// `p/package$` and `p/package`, which several modules may each have.
bool IsPackageObjectClass(std::string_view binary_name);

// The rest of the archive tells packages from objects, which TASTy and pickles spell alike.
Unit ReadTastyDeclarations(std::string_view bytes, const Archive& archive);
Unit ReadPickleDeclarations(std::string_view scala_signature, const Archive& archive);

}  // namespace compat::classpath
