#pragma once

#include <atomic>
#include <cstddef>
#include <memory>
#include <mutex>
#include <span>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/string_view.h"
#include "apimodel/program.h"
#include "linkage/jvm_member.h"
#include "support/lazy.h"
#include "support/text_hash.h"
#include "usage/links/loaded_class.h"

namespace compat::usage {

// Reads each class of a program once, when some thread first asks for it.
class ClassLoader {
 public:
  explicit ClassLoader(const ClassFinder& finder) : finder_(finder) {}

  unsigned java_release() const { return finder_.java_release(); }
  // Null if there is none. `binary_name` must outlive the loader.
  const LoadedClass* Load(std::string_view binary_name);

  size_t NewId() { return id_count_++; }
  // In no set order.
  std::span<const LoadedClass* const> read() const { return read_; }

 private:
  const ClassFinder& finder_;
  LazyMap<absl::string_view, std::unique_ptr<LoadedClass>> classes_;
  std::atomic<size_t> id_count_ = 0;
  std::mutex read_mutex_;
  std::vector<const LoadedClass*> read_;
};

// One thread's way to the classes: the Hierarchy that linkage/resolution.h asks for.
// Unlike with JvmHierarchy, whatever one thread works out about a class serves the others too.
class alignas(64) Linker {
 public:
  explicit Linker(ClassLoader& loader) : loader_(&loader) {}

  unsigned java_release() const { return loader_->java_release(); }
  const LoadedClass* Find(std::string_view binary_name);

  // The superclass, if it has one, and then the interfaces; null for one that is missing.
  std::span<const LoadedClass* const> ParentsOf(const LoadedClass& cls);
  const Ancestry& SupertypesOf(const JvmClass& cls);

  bool Extends(const JvmClass& sub, const JvmClass& super) { return SupertypesOf(sub).Has(super); }
  static OwnedJvmMember Declared(const JvmClass& cls, const HashedKey& key) {
    return {&cls, LoadedClass::Of(cls).Find(key)};
  }

 private:
  Ancestry TraceAncestry(const LoadedClass& cls);

  ClassLoader* loader_;
  TextMap<const LoadedClass*> known_;  // Spares the loader's locks.
  absl::flat_hash_set<const LoadedClass*> seen_;
  std::vector<const LoadedClass*> queue_;
};

// The application's own among those that were `found` for the names of its files. A file outside
// its package's directory is no class to the JVM, and is left out; but if the application's real
// code is in such files, that is refused.
std::vector<const LoadedClass*> OwnClasses(std::span<const std::string_view> names,
                                           std::vector<const LoadedClass*> found);

}  // namespace compat::usage
