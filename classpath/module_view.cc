#include "classpath/module_view.h"

#include <algorithm>
#include <utility>

namespace compat {
namespace {

bool Defines(const Universe& universe, FullName name) {
  return universe.FindLibraryClass(name) != nullptr;
}

bool Defines(const Universe& universe, std::string_view binary_name) {
  return universe.FindLibraryJvmClass(binary_name) != nullptr;
}

}  // namespace

ModuleView::ModuleView(const Universe& module, std::vector<const Universe*> siblings,
                       const Universe& past)
    : module_(module),
      siblings_(std::move(siblings)),
      classes_(module.LibraryClasses().begin(), module.LibraryClasses().end()),
      jvm_classes_(module.LibraryJvmClasses().begin(), module.LibraryJvmClasses().end()) {
  for (const Universe* sibling : siblings_) AdoptFrom(*sibling, past);
}

void ModuleView::AdoptFrom(const Universe& sibling, const Universe& past) {
  for (const ClassDef* cls : sibling.LibraryClasses()) {
    if (!Defines(past, cls->name) || Defines(*this, cls->name)) continue;
    classes_.push_back(cls);
    moved_.emplace(cls->name, cls);
  }
  for (const JvmClass* cls : sibling.LibraryJvmClasses()) {
    if (!Defines(past, cls->name) || Defines(*this, cls->name)) continue;
    jvm_classes_.push_back(cls);
    moved_jvm_.emplace(cls->name, cls);
  }
}

template <typename Key>
const Universe& ModuleView::HomeOf(Key name) const {
  if (Defines(module_, name)) return module_;
  for (const Universe* sibling : siblings_) {
    if (Defines(*sibling, name)) return *sibling;
  }
  return module_;
}

const ClassDef* ModuleView::FindLibraryClass(FullName name) const {
  const auto moved = moved_.find(name);
  return moved == moved_.end() ? module_.FindLibraryClass(name) : moved->second;
}

const JvmClass* ModuleView::FindLibraryJvmClass(std::string_view binary_name) const {
  const auto moved = moved_jvm_.find(binary_name);
  return moved == moved_jvm_.end() ? module_.FindLibraryJvmClass(binary_name) : moved->second;
}

const ClassDef* ModuleView::FindClass(FullName name) const { return HomeOf(name).FindClass(name); }

const JvmClass* ModuleView::FindJvmClass(std::string_view binary_name) const {
  return HomeOf(binary_name).FindJvmClass(binary_name);
}

std::span<const FullName> ModuleView::PackageObjects(FullName package) const {
  const std::scoped_lock lock(package_objects_mutex_);
  auto [entry, is_new] = package_objects_.try_emplace(package);
  std::vector<FullName>& objects = entry->second;
  if (!is_new) return objects;
  objects.assign(module_.PackageObjects(package).begin(), module_.PackageObjects(package).end());
  for (const Universe* sibling : siblings_) {
    for (const FullName object : sibling->PackageObjects(package)) {
      if (&HomeOf(object) == sibling && std::ranges::count(objects, object) == 0) {
        objects.push_back(object);
      }
    }
  }
  return objects;
}

SourceLocation ModuleView::Locate(const ClassDef& owner, const Declaration& declaration) const {
  return HomeOf(owner.name).Locate(owner, declaration);
}

std::string ModuleView::DocComment(const ClassDef& owner, const Declaration& declaration) const {
  return HomeOf(owner.name).DocComment(owner, declaration);
}

}  // namespace compat
