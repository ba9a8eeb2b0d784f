#pragma once

#include <deque>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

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
    size_t file_id = 0;                      // Equal for the same file and for exact copies.
    std::optional<FileBytes> bytes;          // Unless it is a directory.
    std::shared_ptr<const Archive> archive;  // Unless it is a snapshot.
    Provenance recorded;                     // By a snapshot.
    std::shared_ptr<const Module> module;    // For an archive, set by ParseAll.

    // As in ModuleFacts, but by the first class. It does not need ParseAll.
    std::string ScalaVersion() const;
  };

  explicit ModuleLoader(unsigned java_release) : java_release_(java_release) {}

  const Opened& Open(const std::string& path);
  void ParseAll();

 private:
  // With no bytes, it is a directory.
  const Opened& Add(const std::string& path, std::optional<FileBytes> bytes, size_t file_id);
  const Opened& Reuse(const Opened& known);
  const Opened& OpenUnseen(const std::string& path);

  unsigned java_release_;
  std::deque<Opened> opened_;
  std::map<std::filesystem::path, const Opened*> by_place_;
  std::multimap<std::string_view, const Opened*> by_ending_;  // The last bytes of a file.
};

}  // namespace compat::classpath
