#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "apimodel/declaration.h"
#include "apimodel/name.h"
#include "classpath/files/archive.h"
#include "jvm/class_reader.h"

// Which file declares a class, and which reader reads it.

namespace compat::classpath {

inline constexpr std::string_view kClassSuffix = ".class";
inline constexpr std::string_view kTastySuffix = ".tasty";

// `p/C` for the class `p.C` and for its companion alike.
std::string FileStem(FullName class_name);

// The rest of the jar that a file comes from. It tells packages from objects, which TASTy and
// pickles spell alike.
struct Neighbours {
  std::function<bool(std::string_view path)> has_file;
  std::function<bool(std::string_view directory)> has_directory;
};
Neighbours NeighboursIn(const Archive& archive);

Unit ReadTastyDeclarations(std::string_view bytes, const Neighbours& neighbours);

// From the pickle, or as Java. Empty if another file declares the class.
Unit ReadClassDeclarations(const jvm::ClassFile& file, std::string_view bytes,
                           const Neighbours& neighbours);

}  // namespace compat::classpath
