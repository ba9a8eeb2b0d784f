#pragma once

#include <cstddef>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>

struct zip;

namespace compat::classpath {

// Has libzip unpack entries that are neither stored nor deflated, such as those in bzip2.
class RareCompression {
 public:
  explicit RareCompression(std::string_view zip_bytes) : zip_bytes_(zip_bytes) {}

  // Any thread may call it. Gives no more than `size` bytes.
  std::string Unpack(size_t ordinal, size_t size) const;

 private:
  zip* Opened() const;

  std::string_view zip_bytes_;
  mutable std::mutex mutex_;
  mutable std::shared_ptr<zip> archive_;
};

}  // namespace compat::classpath
