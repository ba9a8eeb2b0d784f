#include "classpath/library/declarations.h"

#include <optional>

#include "apimodel/jvm_names.h"
#include "scala2/pickle_reader.h"
#include "support/errors.h"
#include "tasty/tasty_reader.h"

namespace compat::classpath {
namespace {

auto KindOfTermAmong(const Neighbours& neighbours) {
  return [&](FullName package, Name name) -> std::optional<FullName::Kind> {
    const std::string stem = FileStem(package.Class(name));
    if (neighbours.has_file(Concat(stem, '$', kClassSuffix))) return FullName::Kind::kObject;
    if (neighbours.has_directory(stem + '/')) return FullName::Kind::kPackage;
    // The statics of a Java class.
    if (neighbours.has_file(Concat(stem, kClassSuffix))) return FullName::Kind::kObject;
    return std::nullopt;
  };
}

}  // namespace

std::string FileStem(FullName class_name) {
  return BinaryName(class_name.IsObject() ? class_name.Companion() : class_name);
}

Neighbours NeighboursIn(const Archive& archive) {
  return {[&](std::string_view path) { return archive.Find(path).has_value(); },
          [&](std::string_view path) { return !archive.NamesStartingWith(path).empty(); }};
}

Unit ReadTastyDeclarations(std::string_view bytes, const Neighbours& neighbours) {
  return tasty::ReadUnit(bytes, KindOfTermAmong(neighbours));
}

Unit ReadClassDeclarations(const jvm::ClassFile& file, std::string_view bytes,
                           const Neighbours& neighbours) {
  switch (file.described) {
    case jvm::ClassFile::Described::kHere: return jvm::ReadJavaUnit(bytes);
    case jvm::ClassFile::Described::kInPickle:
      return scala2::ReadUnit(file.scala_signature, KindOfTermAmong(neighbours));
    default: return {};
  }
}

}  // namespace compat::classpath
