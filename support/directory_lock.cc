#include "support/directory_lock.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <filesystem>
#include <system_error>
#include <thread>

#include "support/errors.h"

namespace compat {
namespace {

constexpr std::chrono::seconds kLongestLockWait{30};
constexpr std::chrono::milliseconds kLockRetryPause{2};

}  // namespace

DirectoryLock::DirectoryLock(const std::string& file) {
  std::error_code ignored;
  const std::filesystem::path directory =
      weakly_canonical(std::filesystem::absolute(file, ignored), ignored).parent_path();
  descriptor_ = open(directory.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  const auto deadline = std::chrono::steady_clock::now() + kLongestLockWait;
  while (descriptor_ >= 0 && flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    if (std::chrono::steady_clock::now() > deadline) {
      close(descriptor_);
      Refuse("cannot write ", file, ": another process has kept its directory locked for ",
             kLongestLockWait.count(), " seconds");
    }
    std::this_thread::sleep_for(kLockRetryPause);
  }
}

DirectoryLock::~DirectoryLock() {
  if (descriptor_ >= 0) close(descriptor_);
}

}  // namespace compat
