#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "apimodel/declaration.h"
#include "apimodel/jvm_class.h"
#include "apimodel/name.h"

namespace compat {

struct SourceLocation {
  std::string file;
  uint32_t line = 0;  // 0 if unknown.
};

// One side of a comparison: a library, and behind it its dependencies and the JDK.
// Any thread may call any method, and what they return lives as long as the universe.
// A file that is byte-identical in two universes gives the same pointers in both.
class Universe {
 public:
  virtual ~Universe() = default;

  // The library itself, ordered by file name.
  virtual std::span<const ClassDef* const> LibraryClasses() const = 0;
  virtual std::span<const JvmClass* const> LibraryJvmClasses() const = 0;
  // These two never open a dependency.
  virtual const ClassDef* FindLibraryClass(FullName name) const = 0;
  virtual const JvmClass* FindLibraryJvmClass(std::string_view binary_name) const = 0;
  // False if the library's module-info.class keeps the package from other modules.
  virtual bool Exports(FullName package) const = 0;

  // These search the library and then its dependencies, which load on first use. The classes that
  // the compiler makes up are not here: ask the TypeSystem.
  virtual const ClassDef* FindClass(FullName name) const = 0;
  virtual const JvmClass* FindJvmClass(std::string_view binary_name) const = 0;
  // `package` and every `File$package` of a package.
  virtual std::span<const FullName> PackageObjects(FullName package) const = 0;

  // Whether both universes have the very same dependencies and JDK. Opens none of them.
  virtual bool SharesDependenciesWith(const Universe& other) const = 0;

  // For the library's own declarations; `declaration` is `owner` or one of its members.
  virtual SourceLocation Locate(const ClassDef& owner, const Declaration& declaration) const = 0;
  virtual std::string DocComment(const ClassDef& owner, const Declaration& declaration) const = 0;
};

}  // namespace compat
