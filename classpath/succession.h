#pragma once

#include <memory>
#include <mutex>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "classpath/dependencies/dependency.h"
#include "classpath/dependencies/discovery.h"
#include "classpath/input_modules.h"
#include "classpath/library/library.h"
#include "support/lazy.h"

namespace compat::classpath {

// A release's own classes, without its dependencies.
struct OwnClasses {
  explicit OwnClasses(std::vector<InputModule> all);

  std::vector<InputModule> modules;
  Library library;
};

// A class that an earlier release had, and this one lacks, may have moved to a dependency. It has
// only if the library's users get that dependency, and if it is not an older copy of the library
// itself, as happens when a whole folder of jars is put on the class path.
class Succession {
 public:
  explicit Succession(const Library& own) : own_(own) {}

  void AddPredecessor(std::shared_ptr<const OwnClasses> predecessor);

  bool WasOwn(FullName name) const;
  bool WasOwn(std::string_view binary_name) const;
  // `weakest` is the last scope that serves: compiling needs more than running does.
  bool MaySupply(const Dependency& entry, const ReleaseDependency& about,
                 repository::Scope weakest) const;

  std::set<std::string> Notices() const;  // Of the entries that were turned down.

 private:
  bool IsCopyOfLibrary(const Dependency& entry, const ReleaseDependency& about) const;
  bool HoldsMostKeptClasses(const Dependency& entry) const;

  const Library& own_;
  std::vector<std::shared_ptr<const OwnClasses>> predecessors_;
  LazyMap<const Dependency*, bool> copies_;
  mutable std::mutex notices_mutex_;
  mutable std::set<std::string> notices_;
};

}  // namespace compat::classpath
