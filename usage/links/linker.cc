#include "usage/links/linker.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "support/errors.h"

namespace compat::usage {

const LoadedClass* ClassLoader::Load(std::string_view binary_name) {
  const auto read = [&]() -> std::unique_ptr<LoadedClass> {
    auto [artifact, code] = finder_.Read(binary_name);
    if (code == nullptr) return nullptr;
    auto cls = std::make_unique<LoadedClass>(NewId(), *artifact, std::move(code));
    // The JVM refuses a file that holds some other class.
    if (cls->name != binary_name) return nullptr;
    const std::scoped_lock lock(read_mutex_);
    read_.push_back(cls.get());
    return cls;
  };
  return classes_.Get(ForAbseil(binary_name), read).get();
}

const LoadedClass* Linker::Find(std::string_view binary_name) {
  if (const auto known = known_.find(binary_name); known != known_.end()) return known->second;
  const LoadedClass* cls = loader_->Load(binary_name);
  known_.emplace(binary_name, cls);
  return cls;
}

std::span<const LoadedClass* const> Linker::ParentsOf(const LoadedClass& cls) {
  return cls.parents_.Get([&] {
    std::vector<const LoadedClass*> parents;
    parents.reserve(cls.interfaces.size() + 1);
    if (!cls.superclass.empty()) parents.push_back(Find(cls.superclass));
    for (const std::string_view name : cls.interfaces) parents.push_back(Find(name));
    return parents;
  });
}

const Ancestry& Linker::SupertypesOf(const JvmClass& cls) {
  const LoadedClass& loaded = LoadedClass::Of(cls);
  return loaded.ancestry_.Get([&] { return TraceAncestry(loaded); });
}

// It waits for no other class's ancestry, so threads cannot lock each other out over a cycle.
Ancestry Linker::TraceAncestry(const LoadedClass& cls) {
  Ancestry ancestry;
  seen_.clear();
  seen_.insert(&cls);
  queue_.assign(1, &cls);
  for (size_t next = 0; next < queue_.size();) {
    const LoadedClass& heir = *queue_[next++];
    auto parents = ParentsOf(heir);
    // An interface names Object, which must come after every other class.
    if (IsInterface(heir) && !IsInterface(cls) && !parents.empty()) parents = parents.subspan(1);
    for (const LoadedClass* parent : parents) {
      ancestry.is_complete &= parent != nullptr;
      ancestry.is_circular |= parent == &cls;
      if (parent != nullptr && seen_.insert(parent).second) queue_.push_back(parent);
    }
  }
  const auto is_interface = [](const LoadedClass* each) { return IsInterface(*each); };
  ancestry.interfaces.reserve(std::ranges::count_if(queue_, is_interface));
  ancestry.classes.reserve(queue_.size() - ancestry.interfaces.capacity());
  std::ranges::partition_copy(queue_, std::back_inserter(ancestry.interfaces),
                              std::back_inserter(ancestry.classes), is_interface);
  return ancestry;
}

std::vector<const LoadedClass*> OwnClasses(std::span<const std::string_view> names,
                                           std::vector<const LoadedClass*> found) {
  const bool finds_none = std::ranges::count(found, nullptr) == std::ssize(found);
  for (size_t i = 0; i < found.size(); ++i) {
    const bool is_bundled = names[i].starts_with("BOOT-INF/") || names[i].starts_with("WEB-INF/");
    if (found[i] == nullptr && (finds_none || is_bundled)) {
      Refuse(names[i],
             ".class is not in its package's directory; give the directory that the packages start "
             "in, unpacked if need be");
    }
  }
  std::erase_if(found,
                [](const LoadedClass* cls) { return cls == nullptr || !cls->IsOfApplication(); });
  return found;
}

}  // namespace compat::usage
