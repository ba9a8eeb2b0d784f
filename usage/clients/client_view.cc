#include "usage/clients/client_view.h"

#include <algorithm>
#include <utility>

namespace compat::usage {
namespace {

class WithoutCode final : public JvmCode {
 public:
  explicit WithoutCode(const JvmClass& cls) : cls_(cls) {}

  Header ReadHeader() const override { return {.nest_host = cls_.name, .is_scala = cls_.is_scala}; }
  JvmClass ReadLinkable() const override { return cls_; }
  bool IsLocal() const override { return cls_.is_local; }
  void ForEachReference(size_t /*method*/,
                        absl::FunctionRef<void(const JvmReference&)> /*visit*/) const override {}
  uint32_t LineAt(size_t /*method*/, uint32_t /*offset*/) const override { return 0; }

 private:
  const JvmClass& cls_;
};

}  // namespace

template <typename Found, typename Key>
const Found* ClientView::Search(Key key, const Found* (Universe::*in_library)(Key) const,
                                const Found* (Universe::*anywhere)(Key) const) const {
  // A client that bundles the library is judged as if it did not.
  const bool was_in_library = (old_library_.*in_library)(key) != nullptr;
  if (const Found* found = was_in_library ? nullptr : (own().*in_library)(key)) return found;
  if (const Found* found = (release_.*anywhere)(key)) return found;
  if (was_in_library) return nullptr;
  const Found* found = (old_library_.*anywhere)(key);
  return found != nullptr ? found : (own().*anywhere)(key);
}

const ClassDef* ClientView::FindClass(FullName name) const {
  return Search(name, &Universe::FindLibraryClass, &Universe::FindClass);
}

const JvmClass* ClientView::FindJvmClass(std::string_view binary_name) const {
  return Search(binary_name, &Universe::FindLibraryJvmClass, &Universe::FindJvmClass);
}

std::span<const FullName> ClientView::PackageObjects(FullName package) const {
  return package_objects_.Get(package, [&] {
    std::vector<FullName> objects;
    for (const Universe* part : {&release_, &own()}) {
      for (const FullName object : part->PackageObjects(package)) {
        if (std::ranges::count(objects, object) == 0) objects.push_back(object);
      }
    }
    return objects;
  });
}

ClassFinder::FoundClass ClientView::Read(std::string_view binary_name) const {
  if (old_library_.FindLibraryJvmClass(binary_name) == nullptr) {
    if (auto code = client_.ReadCode(binary_name)) return {&application_, std::move(code)};
  }
  const JvmClass* cls = FindJvmClass(binary_name);
  return cls != nullptr ? FoundClass{&rest_, std::make_unique<WithoutCode>(*cls)} : FoundClass{};
}

}  // namespace compat::usage
