#include "classpath/library/library.h"

#include <utility>

namespace compat::classpath {

Library::Library(std::vector<std::shared_ptr<const Module>> modules)
    : modules_(std::move(modules)) {
  for (const auto& module : modules_) Add(*module);
  FindConcealedPackages();
}

void Library::Add(const Module& module) {
  const Module::Contents& contents = module.contents();
  by_name_.reserve(by_name_.size() + contents.classes.size());
  for (const ClassDef* definition : contents.classes) {
    const FullName name = definition->name;
    if (!by_name_.try_emplace(name, Declared{definition, &module}).second) continue;
    classes_.push_back(definition);
    if (name.IsPackageObject()) package_objects_[name.owner()].push_back(name);
  }
  by_binary_name_.reserve(by_binary_name_.size() + contents.jvm_classes.size());
  for (const JvmClass* linkable : contents.jvm_classes) {
    if (by_binary_name_.try_emplace(linkable->name, linkable).second) {
      jvm_classes_.push_back(linkable);
    }
  }
}

void Library::FindConcealedPackages() {
  for (const auto& module : modules_) {
    const auto& exports = module->contents().exports;
    if (!exports) continue;
    absl::flat_hash_set<FullName> exported;
    for (const std::string& package : *exports) exported.insert(FullName::OfPackage(package));
    for (const ClassDef* definition : module->contents().classes) {
      const FullName package = definition->name.Package();
      if (!exported.contains(package)) concealed_packages_.insert(package);
    }
  }
}

const ClassDef* Library::FindClass(FullName name) const {
  const auto found = by_name_.find(name);
  return found != by_name_.end() ? found->second.definition : nullptr;
}

const JvmClass* Library::FindJvmClass(std::string_view binary_name) const {
  const auto found = by_binary_name_.find(binary_name);
  return found != by_binary_name_.end() ? found->second : nullptr;
}

const Module* Library::ModuleOf(const ClassDef& definition) const {
  const auto found = by_name_.find(definition.name);
  const bool is_own = found != by_name_.end() && found->second.definition == &definition;
  return is_own ? found->second.module : nullptr;
}

std::span<const FullName> Library::PackageObjects(FullName package) const {
  const auto found = package_objects_.find(package);
  if (found == package_objects_.end()) return {};
  return found->second;
}

}  // namespace compat::classpath
