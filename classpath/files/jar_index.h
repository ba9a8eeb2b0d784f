#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "classpath/files/zip_directory.h"

namespace compat::classpath {

inline constexpr std::string_view kVersionsDirectory = "META-INF/versions/";

// A jar's entries by name. Of duplicates the last counts. A name that a tool wrote with
// backslashes, or with `/` or `./` in front, is mended, and yields to an entry that is spelled
// well.
class JarIndex {
 public:
  struct Entry {
    std::string_view name;
    ZipDirectory::Record record;
    unsigned release = 0;  // Of an entry under META-INF/versions.
    bool is_well_named = true;
  };

  explicit JarIndex(const ZipDirectory& zip);

  // For a multi-release jar: the entries for the newest release up to this one replace the others.
  void ApplyVersions(unsigned java_release);

  std::span<const std::string_view> names() const { return names_; }
  std::span<const Entry> entries() const { return entries_; }  // Parallel to the names.

 private:
  void SortAndDeduplicate();

  std::vector<std::unique_ptr<std::string>> mended_names_;
  std::vector<Entry> entries_;
  std::vector<std::string_view> names_;
};

// The directories, such as `a/b/`, in which a JarIndex of this file may have entries. It costs a
// small part of what making the index does.
absl::flat_hash_set<std::string> DirectoriesOfJar(const ZipDirectory& zip);

}  // namespace compat::classpath
