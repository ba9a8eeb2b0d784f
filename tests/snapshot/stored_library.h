#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/universe.h"
#include "snapshot/snapshot.h"

namespace compat::snapshot {

// Just as much of a Universe as Encode asks for.
class StoredLibrary final : public Universe {
 public:
  explicit StoredLibrary(const Library& library) : library_(library) {
    for (const ClassDef& cls : library.classes) classes_.push_back(&cls);
    for (const JvmClass& cls : library.jvm_classes) jvm_classes_.push_back(&cls);
  }

  std::span<const ClassDef* const> LibraryClasses() const override { return classes_; }
  std::span<const JvmClass* const> LibraryJvmClasses() const override { return jvm_classes_; }
  bool Exports(FullName package) const override {
    return std::ranges::count(library_.unexported_packages, package) == 0;
  }
  SourceLocation Locate(const ClassDef& /*owner*/, const Declaration& declaration) const override {
    const Source& source = library_.sources.at(declaration.origin);
    return {std::string(source.file.text()), source.line};
  }
  std::string DocComment(const ClassDef& /*owner*/, const Declaration& declaration) const override {
    return std::string(library_.sources.at(declaration.origin).comment.text());
  }

  const ClassDef* FindLibraryClass(FullName /*name*/) const override { return nullptr; }
  const JvmClass* FindLibraryJvmClass(std::string_view /*name*/) const override { return nullptr; }
  const ClassDef* FindClass(FullName /*name*/) const override { return nullptr; }
  const JvmClass* FindJvmClass(std::string_view /*name*/) const override { return nullptr; }
  std::span<const FullName> PackageObjects(FullName /*package*/) const override { return {}; }
  bool SharesDependenciesWith(const Universe& /*other*/) const override { return false; }

 private:
  const Library& library_;
  std::vector<const ClassDef*> classes_;
  std::vector<const JvmClass*> jvm_classes_;
};

inline std::string EncodeLibrary(const Library& library) {
  return Encode(StoredLibrary(library), library.facts);
}

}  // namespace compat::snapshot
