#include "classpath/files/open_archive.h"

#include <utility>

#include "classpath/files/class_directory.h"
#include "classpath/files/jar.h"
#include "classpath/files/jdk_image.h"
#include "support/errors.h"
#include "support/file_bytes.h"
#include "support/files.h"

namespace compat::classpath {
namespace {

// A listing serves to find Scala's objects and packages, and the JDK has none.
class JdkArchive final : public Archive {
 public:
  explicit JdkArchive(FileBytes file) : file_(std::move(file)), image_(file_.view()) {}

  std::span<const std::string_view> names() const override { return {}; }
  std::string Read(size_t /*index*/) const override { Refuse("a JDK's files are not listed"); }

  std::optional<std::string> ReadIfPresent(std::string_view path) const override {
    return Within(path, [&] { return image_.Read(path); });
  }
  bool MayHaveFilesIn(std::string_view directory) const override {
    return !directory.starts_with("scala/");
  }

 private:
  FileBytes file_;
  JdkImage image_;
};

}  // namespace

std::unique_ptr<Archive> OpenArchive(const std::string& path, unsigned java_release) {
  if (IsDirectory(path)) return std::make_unique<ClassDirectory>(path);
  FileBytes file = FileBytes::Map(path);
  if (IsJdkImage(file.view())) return std::make_unique<JdkArchive>(std::move(file));
  return std::make_unique<Jar>(std::move(file), java_release);
}

}  // namespace compat::classpath
