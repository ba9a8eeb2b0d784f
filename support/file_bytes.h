#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace compat {

// The contents of a file that may be large: mapped, or read to its end if it is a pipe.
// Copies share the contents.
class FileBytes {
 public:
  static FileBytes Map(const std::filesystem::path& path);
  explicit FileBytes(std::string bytes);

  std::string_view view() const { return view_; }

 private:
  FileBytes(std::shared_ptr<const void> owner, std::string_view view);

  std::shared_ptr<const void> owner_;
  std::string_view view_;
};

std::string ReadFile(const std::filesystem::path& path, size_t limit);

// For settings and POMs, which the run can do without: empty if the file cannot be read.
std::string ReadMetadataOrNothing(const std::filesystem::path& path);

bool IsFile(const std::filesystem::path& path);
bool IsDirectory(const std::filesystem::path& path);
bool Exists(const std::filesystem::path& path);

// Sorted; empty if the directory cannot be read.
std::vector<std::string> NamesIn(const std::filesystem::path& directory);

}  // namespace compat
