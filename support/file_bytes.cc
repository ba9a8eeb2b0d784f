#include "support/file_bytes.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <system_error>
#include <utility>

#include "support/errors.h"
#include "support/limits.h"

namespace compat {
namespace {

[[noreturn]] void CannotRead() {
  Refuse("cannot read it: ", std::generic_category().message(errno));
}

class OpenFile {
 public:
  explicit OpenFile(const std::filesystem::path& path)
      : descriptor_(open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) CannotRead();
  }
  ~OpenFile() { close(descriptor_); }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;

  int descriptor() const { return descriptor_; }

  // 0 for a pipe or a device.
  size_t KnownSize() const {
    struct stat status{};
    if (fstat(descriptor_, &status) != 0) CannotRead();
    return S_ISREG(status.st_mode) ? static_cast<size_t>(status.st_size) : 0;
  }

  std::string ReadToEnd(std::string_view what, size_t limit, size_t room = 0) const {
    std::string bytes;
    bytes.reserve(room);
    std::array<char, size_t{64} << 10U> chunk;
    while (true) {
      const ssize_t count = read(descriptor_, chunk.data(), chunk.size());
      if (count == 0) return bytes;
      if (count < 0 && errno == EINTR) continue;
      if (count < 0) CannotRead();
      CheckSizeLimit(what, bytes.size() + static_cast<size_t>(count), limit);
      bytes.append(chunk.data(), static_cast<size_t>(count));
    }
  }

 private:
  int descriptor_;
};

}  // namespace

FileBytes::FileBytes(std::shared_ptr<const void> owner, std::string_view view)
    : owner_(std::move(owner)), view_(view) {}

FileBytes::FileBytes(std::string bytes) {
  auto owner = std::make_shared<const std::string>(std::move(bytes));
  view_ = *owner;
  owner_ = std::move(owner);
}

FileBytes FileBytes::Map(const std::filesystem::path& path) {
  const OpenFile file(path);
  const size_t size = file.KnownSize();
  if (size == 0) {
    // Room that stays untouched costs nothing, whereas growing holds the bytes twice.
    return FileBytes(file.ReadToEnd("the size of piped input", kMaxPipedBytes, kMaxPipedBytes));
  }

  void* const start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file.descriptor(), 0);
  if (start == MAP_FAILED) CannotRead();
  return {std::shared_ptr<void>(start, [size](void* mapping) { munmap(mapping, size); }),
          {static_cast<const char*>(start), size}};
}

std::string ReadFile(const std::filesystem::path& path, size_t limit) {
  return OpenFile(path).ReadToEnd("its size", limit);
}

std::string ReadMetadataOrNothing(const std::filesystem::path& path) {
  if (!IsFile(path)) return "";
  return Attempt([&] { return ReadFile(path, kMaxMetadataBytes); }).value_or("");
}

bool IsFile(const std::filesystem::path& path) {
  std::error_code ignored;
  return is_regular_file(path, ignored);
}

bool IsDirectory(const std::filesystem::path& path) {
  std::error_code ignored;
  return is_directory(path, ignored);
}

bool Exists(const std::filesystem::path& path) {
  std::error_code ignored;
  return exists(path, ignored);
}

std::vector<std::string> NamesIn(const std::filesystem::path& directory) {
  std::vector<std::string> names;
  std::error_code error;
  for (std::filesystem::directory_iterator item(directory, error), end; item != end;
       item.increment(error)) {
    names.push_back(item->path().filename());
  }
  std::ranges::sort(names);
  return names;
}

}  // namespace compat
