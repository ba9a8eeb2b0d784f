#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace compat {

// An open file, closed when this goes.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  ~Descriptor();
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  // The errors of this and of ReadUpTo call the file `shown_as`.
  static Descriptor ForReading(const std::filesystem::path& path, std::string_view shown_as);

  int number() const { return number_; }
  bool is_open() const { return number_ >= 0; }

  // Stops soon after `limit` bytes, so that the caller can tell a file that is too large.
  std::string ReadUpTo(size_t limit, std::string_view shown_as, size_t room = 0) const;

  // Some file systems report a failed write only here.
  bool Close();

 private:
  int number_;
};

// "cannot read a.jar: Permission denied". For lack of memory it throws std::bad_alloc, since that
// must not pass for damage to the file.
[[noreturn]] void RefuseFile(std::string_view verb, std::string_view shown_as, int error);

}  // namespace compat
