#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "apimodel/jvm_code.h"
#include "classpath/files/archive.h"
#include "classpath/library/provenance.h"

namespace compat::classpath {

// A jar or a class directory, opened for its code. Errors name it.
struct CodeArchive {
  static CodeArchive Open(const std::string& path, unsigned java_release);

  // `ujson_3 4.0.2`; failing that a jar's file name, or a directory's path.
  std::string Label() const;
  std::string Read(size_t index) const;
  std::unique_ptr<JvmCode> ReadCode(size_t index) const;
  // Refuses an application or a client with no class to check.
  void RequireClasses() const;

  std::string path;
  std::unique_ptr<Archive> archive;
  Provenance provenance;
};

// `p/C` for `p/C.class`; empty for a file that no class loader would take for a class.
std::string_view ClassNameOfPath(std::string_view path);

}  // namespace compat::classpath
