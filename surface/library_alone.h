#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/universe.h"

namespace compat {

// A library as if it had no dependencies, so that a TypeSystem on it opens none. Nothing in a
// dependency can be hidden code of the library, which is all that reachability looks for.
class LibraryAlone final : public Universe {
 public:
  explicit LibraryAlone(const Universe& whole) : whole_(whole) {
    for (const ClassDef* cls : whole.LibraryClasses()) {
      if (cls->name.IsPackageObject()) package_objects_[cls->name.owner()].push_back(cls->name);
    }
  }

  const ClassDef* FindClass(FullName name) const override { return FindLibraryClass(name); }
  const JvmClass* FindJvmClass(std::string_view name) const override {
    return FindLibraryJvmClass(name);
  }
  std::span<const FullName> PackageObjects(FullName package) const override {
    const auto found = package_objects_.find(package);
    return found != package_objects_.end() ? found->second : std::span<const FullName>();
  }
  bool SharesDependenciesWith(const Universe& other) const override { return &other == this; }

  std::span<const ClassDef* const> LibraryClasses() const override {
    return whole_.LibraryClasses();
  }
  std::span<const JvmClass* const> LibraryJvmClasses() const override {
    return whole_.LibraryJvmClasses();
  }
  const ClassDef* FindLibraryClass(FullName name) const override {
    return whole_.FindLibraryClass(name);
  }
  const JvmClass* FindLibraryJvmClass(std::string_view name) const override {
    return whole_.FindLibraryJvmClass(name);
  }
  bool Exports(FullName package) const override { return whole_.Exports(package); }
  SourceLocation Locate(const ClassDef& owner, const Declaration& declaration) const override {
    return whole_.Locate(owner, declaration);
  }
  std::string DocComment(const ClassDef& owner, const Declaration& declaration) const override {
    return whole_.DocComment(owner, declaration);
  }

 private:
  const Universe& whole_;
  absl::flat_hash_map<FullName, std::vector<FullName>> package_objects_;
};

}  // namespace compat
