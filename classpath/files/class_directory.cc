#include "classpath/files/class_directory.h"

#include <algorithm>
#include <system_error>
#include <utility>

#include "support/errors.h"
#include "support/file_bytes.h"
#include "support/limits.h"

namespace compat::classpath {
namespace {

class DirectoryWalk {
 public:
  std::vector<std::string> Run(const std::filesystem::path& root) && {
    try {
      Enter(root, "");
    } catch (const std::filesystem::filesystem_error& error) {
      Refuse("cannot list ", error.path1().string(), ": ", error.code().message());
    }
    return std::move(files_);
  }

 private:
  void Enter(const std::filesystem::path& directory, const std::string& prefix) {
    enclosing_.push_back(directory);
    for (const auto& item : std::filesystem::directory_iterator(directory)) {
      CheckEntryCountLimit(++count_);
      std::string name = prefix + item.path().filename().string();
      std::error_code dangling;
      if (!item.is_directory(dangling)) {
        files_.push_back(std::move(name));
      } else if (!item.is_symlink() || !IsEnclosing(item.path())) {
        Enter(item.path(), name + '/');
      }
    }
    enclosing_.pop_back();
  }

  bool IsEnclosing(const std::filesystem::path& directory) const {
    return std::ranges::any_of(enclosing_,
                               [&](const auto& outer) { return equivalent(outer, directory); });
  }

  std::vector<std::string> files_;
  std::vector<std::filesystem::path> enclosing_;
  size_t count_ = 0;
};

}  // namespace

ClassDirectory::ClassDirectory(std::filesystem::path root)
    : root_(std::move(root)), paths_(DirectoryWalk().Run(root_)) {
  std::ranges::sort(paths_);
  names_.assign(paths_.begin(), paths_.end());
}

std::string ClassDirectory::Read(size_t index) const {
  return Within(names_[index], [&] {
    const std::filesystem::path file = root_ / names_[index];
    // Opening a named pipe would wait for ever.
    if (!IsFile(file)) Refuse("it is not a regular file");
    return ReadFile(file, kMaxEntryBytes);
  });
}

}  // namespace compat::classpath
