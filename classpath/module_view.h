#pragma once

#include <mutex>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/node_hash_map.h"
#include "apimodel/universe.h"
#include "support/text_hash.h"

namespace compat {

// One module of a build, among its siblings. They are its first dependencies; and a class that has
// moved to one of them still counts as its own, so that it is compared, and not found missing.
class ModuleView final : public Universe {
 public:
  // A class has moved if `past`, the module's old release, had it. All must outlive the view.
  ModuleView(const Universe& module, std::vector<const Universe*> siblings, const Universe& past);

  std::span<const ClassDef* const> LibraryClasses() const override { return classes_; }
  std::span<const JvmClass* const> LibraryJvmClasses() const override { return jvm_classes_; }
  const ClassDef* FindLibraryClass(FullName name) const override;
  const JvmClass* FindLibraryJvmClass(std::string_view binary_name) const override;
  bool Exports(FullName package) const override { return module_.Exports(package); }

  const ClassDef* FindClass(FullName name) const override;
  const JvmClass* FindJvmClass(std::string_view binary_name) const override;
  std::span<const FullName> PackageObjects(FullName package) const override;
  bool SharesDependenciesWith(const Universe& /*other*/) const override { return false; }

  SourceLocation Locate(const ClassDef& owner, const Declaration& declaration) const override;
  std::string DocComment(const ClassDef& owner, const Declaration& declaration) const override;

 private:
  void AdoptFrom(const Universe& sibling, const Universe& past);
  // The sibling that defines the class, or else the module.
  template <typename Key>
  const Universe& HomeOf(Key name) const;

  const Universe& module_;
  std::vector<const Universe*> siblings_;
  std::vector<const ClassDef*> classes_;
  std::vector<const JvmClass*> jvm_classes_;
  absl::flat_hash_map<FullName, const ClassDef*> moved_;
  TextMap<const JvmClass*> moved_jvm_;

  mutable std::mutex package_objects_mutex_;
  mutable absl::node_hash_map<FullName, std::vector<FullName>> package_objects_;
};

}  // namespace compat
