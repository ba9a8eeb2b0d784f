#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "classpath/files/archive.h"
#include "support/lazy.h"

namespace compat::classpath {

// The files under a directory. Symbolic links are followed, except those that lead in a circle.
// Until it has been listed, the file system answers questions by path.
class ClassDirectory final : public Archive {
 public:
  explicit ClassDirectory(std::filesystem::path root) : root_(std::move(root)) {}

  std::span<const std::string_view> names() const override;
  std::string Read(size_t index) const override { return ReadPath(names()[index]); }

  std::optional<std::string> ReadIfPresent(std::string_view path) const override;
  bool HasFile(std::string_view path) const override;
  bool HasDirectory(std::string_view directory) const override;
  std::vector<std::string> FilesIn(std::string_view directory) const override;

 private:
  struct Listing {
    std::vector<std::string> paths;
    std::vector<std::string_view> names;  // Views of the paths.
  };

  bool IsListed() const { return listing_.IfComputed() != nullptr; }
  std::string ReadPath(std::string_view path) const;

  std::filesystem::path root_;
  Lazy<Listing> listing_;
};

}  // namespace compat::classpath
