#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "classpath/files/archive.h"

namespace compat::classpath {

// The files under a directory. Symbolic links are followed, except those that lead in a circle.
class ClassDirectory final : public Archive {
 public:
  explicit ClassDirectory(std::filesystem::path root);

  std::span<const std::string_view> names() const override { return names_; }
  std::string Read(size_t index) const override;
  std::optional<PackedEntry> Packed(size_t /*index*/) const override { return std::nullopt; }

 private:
  std::filesystem::path root_;
  std::vector<std::string> paths_;
  std::vector<std::string_view> names_;
};

}  // namespace compat::classpath
