#include "support/descriptor.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <new>
#include <system_error>
#include <utility>

#include "support/errors.h"

namespace compat {

Descriptor::~Descriptor() {
  if (is_open()) close(number_);
}

Descriptor Descriptor::ForReading(const std::filesystem::path& path, std::string_view shown_as) {
  const int number = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (number < 0) RefuseFile("read", shown_as, errno);
  return Descriptor(number);
}

std::string Descriptor::ReadUpTo(size_t limit, std::string_view shown_as, size_t room) const {
  std::string bytes;
  bytes.reserve(room);
  std::array<char, size_t{64} << 10U> chunk;
  while (bytes.size() <= limit) {
    // One byte past the limit is enough to tell.
    const size_t wanted = std::min(chunk.size() - 1, limit - bytes.size()) + 1;
    const ssize_t count = read(number_, chunk.data(), wanted);
    if (count == 0) break;
    if (count > 0) bytes.append(chunk.data(), static_cast<size_t>(count));
    if (count < 0 && errno != EINTR) RefuseFile("read", shown_as, errno);
  }
  return bytes;
}

bool Descriptor::Close() { return close(std::exchange(number_, -1)) == 0; }

void RefuseFile(std::string_view verb, std::string_view shown_as, int error) {
  if (error == ENOMEM) throw std::bad_alloc();
  Refuse("cannot ", verb, ' ', shown_as, ": ", std::generic_category().message(error));
}

}  // namespace compat
