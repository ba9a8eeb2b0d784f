#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "classpath/files/zip_directory.h"

namespace compat::classpath {

// The files of a jar or of a class directory. Any thread may call any method.
class Archive {
 public:
  virtual ~Archive() = default;

  // Sorted and distinct, with forward slashes, and no directories. The methods below take an index
  // into them.
  virtual std::span<const std::string_view> names() const = 0;

  // Verified. A fault names the entry.
  virtual std::string Read(size_t index) const = 0;
  // Tells without unpacking that two entries are the same. A loose file has no packed form.
  virtual std::optional<PackedEntry> Packed(size_t index) const = 0;

  std::optional<size_t> Find(std::string_view name) const;
  std::optional<std::string> ReadIfPresent(std::string_view name) const;
  std::span<const std::string_view> NamesStartingWith(std::string_view prefix) const;
};

}  // namespace compat::classpath
