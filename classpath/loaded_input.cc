#include "classpath/loaded_input.h"

#include <algorithm>
#include <utility>

#include "classpath/input_facts.h"
#include "classpath/library/declarations.h"
#include "classpath/library/snapshot_module.h"
#include "snapshot/snapshot.h"
#include "support/text.h"

namespace compat::classpath {
namespace {

Library LibraryOf(std::span<const InputModule> modules) {
  std::vector<const Module*> parts;
  for (const InputModule& module : modules) parts.push_back(module.module.get());
  return Library(parts);
}

Clues CluesOf(std::span<const InputModule> modules, const Library& library,
              const ExplicitClasspath& classpath) {
  Clues clues{
      .scala_version = CombinedTraits(modules).scala_version,
      .given = classpath.paths,
      .is_scala_library = library.FindJvmClass("scala/Predef$") != nullptr,
      .is_scala3_library = library.FindJvmClass("scala/quoted/Quotes") != nullptr,
  };
  for (const InputModule& module : modules) {
    clues.modules.push_back(module.provenance);
    clues.given.insert(clues.given.end(), module.downloaded_dependencies.begin(),
                       module.downloaded_dependencies.end());
  }
  return clues;
}

}  // namespace

LoadedInput::LoadedInput(std::vector<InputModule> modules, const ExplicitClasspath& classpath,
                         std::shared_ptr<DependencyPool> pool)
    : modules_(std::move(modules)),
      library_(LibraryOf(modules_)),
      search_path_(std::move(pool), CluesOf(modules_, library_, classpath)),
      facts_(FactsOf(modules_)) {
  for (const std::string& entry : classpath.missing) {
    facts_.warnings.push_back(Concat("the classpath entry ", entry, " does not exist"));
  }
}

const ClassDef* LoadedInput::FindClass(FullName name) const {
  if (const ClassDef* own = library_.FindClass(name)) return own;
  return dependency_classes_.Get(name, [&]() -> const ClassDef* {
    // A file of the library hides all of its namesake in a dependency, nested classes too.
    if (name.IsPackage() || library_.FindJvmClass(FileStem(name.TopLevel())) != nullptr) {
      return nullptr;
    }
    return search_path_.FindClass(name);
  });
}

const JvmClass* LoadedInput::FindJvmClass(std::string_view binary_name) const {
  if (const JvmClass* own = library_.FindJvmClass(binary_name)) return own;
  return dependency_jvm_classes_.Get(Name(binary_name),
                                     [&] { return search_path_.FindJvmClass(binary_name); });
}

std::span<const FullName> LoadedInput::PackageObjects(FullName package) const {
  return package_objects_.Get(package, [&] {
    const std::span<const FullName> own = library_.PackageObjects(package);
    std::vector<FullName> objects(own.begin(), own.end());
    for (const FullName object : search_path_.PackageObjects(package)) {
      if (std::ranges::count(objects, object) == 0) objects.push_back(object);
    }
    return objects;
  });
}

bool LoadedInput::SharesDependenciesWith(const Universe& other) const {
  const auto* loaded = dynamic_cast<const LoadedInput*>(&other);
  return loaded != nullptr && search_path_.HasSameEntriesAs(loaded->search_path_);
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
  return loaded != nullptr && std::ranges::equal(modules_, loaded->modules_, {},
                                                 &InputModule::module, &InputModule::module);
}

std::string LoadedInput::MakeSnapshot() const {
  return snapshot::Encode(*this,
                          SnapshotFacts(CombinedTraits(modules_), CombinedProvenance(modules_)));
}

}  // namespace compat::classpath
