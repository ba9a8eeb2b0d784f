#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/client.h"
#include "apimodel/program.h"
#include "apimodel/universe.h"
#include "support/lazy.h"

namespace compat::usage {

// A client on one release of the library: its own classes, then the release and that one's
// dependencies, then those that only the old release or the client itself leads to. What the old
// library had is never taken from those, or a removed class would seem to be there.
class ClientView final : public Universe, public ClassFinder {
 public:
  ClientView(const Client& client, const Universe& release, const Universe& old_library)
      : client_(client), release_(release), old_library_(old_library) {}

  unsigned java_release() const override { return 0; }
  // Only the client's own classes have code.
  FoundClass Read(std::string_view binary_name) const override;

  std::span<const ClassDef* const> LibraryClasses() const override {
    return own().LibraryClasses();
  }
  std::span<const JvmClass* const> LibraryJvmClasses() const override {
    return own().LibraryJvmClasses();
  }
  const ClassDef* FindLibraryClass(FullName name) const override {
    return own().FindLibraryClass(name);
  }
  const JvmClass* FindLibraryJvmClass(std::string_view binary_name) const override {
    return own().FindLibraryJvmClass(binary_name);
  }
  bool Exports(FullName /*package*/) const override { return true; }

  const ClassDef* FindClass(FullName name) const override;
  const JvmClass* FindJvmClass(std::string_view binary_name) const override;
  std::span<const FullName> PackageObjects(FullName package) const override;
  bool SharesDependenciesWith(const Universe& /*other*/) const override { return false; }

  SourceLocation Locate(const ClassDef& owner, const Declaration& declaration) const override {
    return own().Locate(owner, declaration);
  }
  std::string DocComment(const ClassDef& owner, const Declaration& declaration) const override {
    return own().DocComment(owner, declaration);
  }

 private:
  const Universe& own() const { return client_.universe(); }
  template <typename Found, typename Key>
  const Found* Search(Key key, const Found* (Universe::*in_library)(Key) const,
                      const Found* (Universe::*anywhere)(Key) const) const;

  const Client& client_;
  const Universe& release_;
  const Universe& old_library_;
  const Artifact application_{Artifact::Role::kApplication};
  const Artifact rest_{Artifact::Role::kDependency};
  LazyMap<FullName, std::vector<FullName>> package_objects_;
};

}  // namespace compat::usage
