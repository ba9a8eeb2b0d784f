#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "classpath/files/archive.h"
#include "classpath/files/rare_compression.h"
#include "classpath/files/zip_directory.h"
#include "support/file_bytes.h"

namespace compat::classpath {

// A jar as a JVM of one release sees it: of duplicate entries the last counts, and in a
// multi-release jar those for the newest release up to `java_release` replace the ordinary ones.
class Jar final : public Archive {
 public:
  Jar(FileBytes file, unsigned java_release);

  std::span<const std::string_view> names() const override { return names_; }
  std::string Read(size_t index) const override;
  std::optional<PackedEntry> Packed(size_t index) const override;

  // Refuses a jar whose class and TASTy files together would inflate past the limit.
  void CheckInflatedSize() const;

 private:
  struct Entry {
    std::string_view name;
    ZipDirectory::Record record;
    unsigned release = 0;  // Of an entry under META-INF/versions.
  };

  void Index(std::vector<Entry> entries);
  void ApplyVersions(unsigned java_release);
  std::string Unpack(const ZipDirectory::Record& record) const;

  FileBytes file_;
  ZipDirectory directory_;
  RareCompression rare_compression_;
  std::deque<std::string> mended_names_;
  std::vector<std::string_view> names_;
  std::vector<ZipDirectory::Record> records_;  // Parallel to `names_`.
};

// The directories, such as `a/b/`, in which a Jar of this file may have entries. It costs a small
// part of what making the Jar does.
absl::flat_hash_set<std::string> DirectoriesOfJar(std::string_view file);

}  // namespace compat::classpath
