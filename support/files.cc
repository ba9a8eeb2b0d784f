#include "support/files.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <system_error>

#include "support/descriptor.h"
#include "support/errors.h"
#include "support/limits.h"
#include "support/text.h"

namespace compat {
namespace {

constexpr mode_t kNewFileMode = 0666;
constexpr mode_t kPermissionBits = 0777;
constexpr int kMostLinksFollowed = 40;

[[noreturn]] void CannotWrite(std::string_view path, int error = errno) {
  RefuseFile("write", path, error);
}

bool WriteAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(static_cast<size_t>(count));
    } else if (errno == EAGAIN) {  // Some CI runners hand out pipes that do not block.
      pollfd ready{.fd = descriptor, .events = POLLOUT};
      poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

// Unlike canonical(), this also follows a link to a file that is not there yet.
std::filesystem::path FollowLinks(std::filesystem::path path) {
  std::error_code error;
  for (int i = 0; i < kMostLinksFollowed && std::filesystem::is_symlink(path, error); ++i) {
    path = path.parent_path() / std::filesystem::read_symlink(path, error);
  }
  return path;
}

// These lead to a file that someone else holds open, and that must not be swapped under them.
bool NamesOpenDescriptor(std::string_view path) {
  return path == "/dev/stdout" || path == "/dev/stderr" || path.starts_with("/dev/fd/") ||
         path.starts_with("/proc/self/fd/");
}

void WriteInPlace(const std::string& path, std::string_view bytes) {
  Descriptor file(open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
  const bool written = file.is_open() && WriteAll(file.number(), bytes) && file.Close();
  if (!written) CannotWrite(path);
}

// Creates a file that is new, beside `target`, and sets `path` to it.
int CreateDraft(const std::filesystem::path& target, std::string& path) {
  for (int attempt = 0;; ++attempt) {
    path = target.parent_path() / Concat(".compat-check-", getpid(), '-', attempt, ".tmp");
    const int number = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kNewFileMode);
    if (number >= 0 || errno != EEXIST) return number;
  }
}

}  // namespace

std::string ReadFileUpTo(const std::string& path, size_t limit) {
  return Descriptor::ForReading(path, path).ReadUpTo(limit, path);
}

std::string ReadFile(const std::filesystem::path& path, size_t limit) {
  std::string bytes = Descriptor::ForReading(path, "it").ReadUpTo(limit, "it");
  CheckSizeLimit("its size", bytes.size(), limit);
  return bytes;
}

std::string ReadMetadataOrNothing(const std::filesystem::path& path) {
  if (!IsFile(path)) return "";
  return Attempt([&] { return ReadFile(path, kMaxMetadataBytes); }).value_or("");
}

void ReplaceFile(const std::string& path, std::string_view bytes) {
  struct stat old{};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (!exists && errno != ENOENT) CannotWrite(path);
  if (exists && (!S_ISREG(old.st_mode) || NamesOpenDescriptor(path))) {
    return WriteInPlace(path, bytes);
  }
  if (exists && access(path.c_str(), W_OK) != 0) CannotWrite(path);

  const std::filesystem::path target = FollowLinks(path);
  std::string draft_path;
  Descriptor draft(CreateDraft(target, draft_path));
  if (!draft.is_open()) CannotWrite(path);
  const bool replaced = (!exists || fchmod(draft.number(), old.st_mode & kPermissionBits) == 0) &&
                        WriteAll(draft.number(), bytes) && fsync(draft.number()) == 0 &&
                        draft.Close() && std::rename(draft_path.c_str(), target.c_str()) == 0;
  if (replaced) return;
  const int error = errno;
  unlink(draft_path.c_str());
  CannotWrite(path, error);
}

void WriteStandardOutput(std::string_view bytes) {
  if (!WriteAll(STDOUT_FILENO, bytes)) CannotWrite("standard output");
}

bool IsFile(const std::filesystem::path& path) {
  std::error_code ignored;
  return is_regular_file(path, ignored);
}

bool IsDirectory(const std::filesystem::path& path) {
  std::error_code ignored;
  return is_directory(path, ignored);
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

bool PathExists(const std::string& path) {
  struct stat status{};
  return lstat(path.c_str(), &status) == 0 || errno == EACCES;
}

std::filesystem::path PlaceOf(const std::string& path) {
  std::error_code error;
  const auto found =
      std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
  return error ? std::filesystem::path(path) : found;
}

bool IsSameFile(const std::string& a, const std::string& b) { return PlaceOf(a) == PlaceOf(b); }

}  // namespace compat
