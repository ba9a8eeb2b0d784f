#include "classpath/library/declarations.h"

#include <optional>

#include "apimodel/jvm_names.h"
#include "scala2/pickle_reader.h"
#include "support/text.h"
#include "tasty/tasty_reader.h"

namespace compat::classpath {
namespace {

auto KindOfTermIn(const Archive& archive) {
  return [&](FullName package, Name name) -> std::optional<FullName::Kind> {
    const std::string stem = FileStem(package.Class(name));
    if (archive.HasFile(Concat(stem, '$', kClassSuffix))) return FullName::Kind::kObject;
    if (archive.HasDirectory(stem + '/')) return FullName::Kind::kPackage;
    // The statics of a Java class.
    if (archive.HasFile(Concat(stem, kClassSuffix))) return FullName::Kind::kObject;
    return std::nullopt;
  };
}

}  // namespace

std::string FileStem(FullName class_name) {
  return BinaryName(class_name.IsObject() ? class_name.Companion() : class_name);
}

bool IsPackageObjectClass(std::string_view binary_name) {
  return binary_name.ends_with("/package") || binary_name.ends_with("/package$");
}

Unit ReadTastyDeclarations(std::string_view bytes, const Archive& archive) {
  return tasty::ReadUnit(bytes, KindOfTermIn(archive));
}

Unit ReadPickleDeclarations(std::string_view scala_signature, const Archive& archive) {
  return scala2::ReadUnit(scala_signature, KindOfTermIn(archive));
}

}  // namespace compat::classpath
