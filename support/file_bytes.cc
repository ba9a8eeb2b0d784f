#include "support/file_bytes.h"

#include <sys/mman.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstddef>
#include <utility>

#include "support/descriptor.h"
#include "support/limits.h"

namespace compat {

FileBytes::FileBytes(std::shared_ptr<const void> owner, std::string_view view)
    : owner_(std::move(owner)), view_(view) {}

FileBytes::FileBytes(std::string bytes) {
  auto owner = std::make_shared<const std::string>(std::move(bytes));
  view_ = *owner;
  owner_ = std::move(owner);
}

FileBytes FileBytes::Map(const std::filesystem::path& path) {
  const Descriptor file = Descriptor::ForReading(path, "it");
  struct stat status{};
  if (fstat(file.number(), &status) != 0) RefuseFile("read", "it", errno);
  const auto size = static_cast<size_t>(status.st_size);
  if (!S_ISREG(status.st_mode) || size == 0) {
    // Room that stays untouched costs nothing, whereas growing holds the bytes twice.
    std::string piped = file.ReadUpTo(kMaxPipedBytes, "it", kMaxPipedBytes + 1);
    CheckSizeLimit("the size of piped input", piped.size(), kMaxPipedBytes);
    return FileBytes(std::move(piped));
  }

  void* const start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file.number(), 0);
  if (start == MAP_FAILED) RefuseFile("read", "it", errno);
  return {std::shared_ptr<void>(start, [size](void* mapping) { munmap(mapping, size); }),
          {static_cast<const char*>(start), size}};
}

}  // namespace compat
