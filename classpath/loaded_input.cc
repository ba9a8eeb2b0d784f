#include "classpath/loaded_input.h"

#include <algorithm>
#include <utility>

#include "classpath/declarations.h"

namespace compat::classpath {

LoadedInput::LoadedInput(Library library, std::unique_ptr<SearchPath> search_path, InputFacts facts)
    : library_(std::move(library)),
      search_path_(std::move(search_path)),
      facts_(std::move(facts)) {}

const ClassDef* LoadedInput::FindClass(FullName name) const {
  if (const ClassDef* own = library_.FindClass(name)) return own;
  return dependency_classes_.Get(name, [&]() -> const ClassDef* {
    // A file of the library hides all of its namesake in a dependency, nested classes too.
    if (name.IsPackage() || library_.FindJvmClass(FileStem(name.TopLevel())) != nullptr) {
      return nullptr;
    }
    return search_path_->FindClass(name);
  });
}

const JvmClass* LoadedInput::FindJvmClass(std::string_view binary_name) const {
  if (const JvmClass* own = library_.FindJvmClass(binary_name)) return own;
  return dependency_jvm_classes_.Get(Name(binary_name),
                                     [&] { return search_path_->FindJvmClass(binary_name); });
}

std::span<const FullName> LoadedInput::PackageObjects(FullName package) const {
  return package_objects_.Get(package, [&] {
    const std::span<const FullName> own = library_.PackageObjects(package);
    std::vector<FullName> objects(own.begin(), own.end());
    for (const FullName object : search_path_->PackageObjects(package)) {
      if (std::ranges::count(objects, object) == 0) objects.push_back(object);
    }
    return objects;
  });
}

bool LoadedInput::SharesDependenciesWith(const Universe& other) const {
  const auto* loaded = dynamic_cast<const LoadedInput*>(&other);
  return loaded != nullptr && search_path_->HasSameEntriesAs(*loaded->search_path_);
}

SourceLocation LoadedInput::Locate(const ClassDef& owner, const Declaration& declaration) const {
  const Module* module = library_.ModuleOf(owner);
  return module != nullptr ? module->Locate(owner, declaration) : SourceLocation{};
}

std::string LoadedInput::DocComment(const ClassDef& owner, const Declaration& declaration) const {
  const Module* module = library_.ModuleOf(owner);
  return module != nullptr ? module->DocComment(owner, declaration) : "";
}

bool LoadedInput::HasSameFilesAs(const ReleaseInput& other) const {
  const auto* loaded = dynamic_cast<const LoadedInput*>(&other);
  return loaded != nullptr && std::ranges::equal(library_.modules(), loaded->library_.modules());
}

}  // namespace compat::classpath
