#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>

#include "classpath/files/archive.h"
#include "classpath/library/module.h"
#include "classpath/library/provenance.h"
#include "support/file_bytes.h"

namespace compat::classpath {

// Loads the modules of all inputs in two steps: each is opened, and then all are parsed together.
// A file that is given twice, or with an exact copy, becomes one module.
class ModuleLoader {
 public:
  struct Opened {
    std::string path;
    std::optional<FileBytes> bytes;          // Unless it is a directory.
    std::shared_ptr<const Archive> archive;  // Unless it is a snapshot.
    Provenance recorded;                     // By a snapshot.
    std::shared_ptr<const Module> module;    // For an archive, set by ParseAll.

    // `3`, `2.13` or `2.12`; empty for Java. It does not need ParseAll.
    std::string ScalaBinaryVersion() const;
  };

  explicit ModuleLoader(unsigned java_release) : java_release_(java_release) {}

  const Opened& Open(const std::string& path);
  void ParseAll();

 private:
  Opened OpenFile(const std::string& path, FileBytes bytes) const;

  unsigned java_release_;
  std::deque<Opened> opened_;
};

}  // namespace compat::classpath
