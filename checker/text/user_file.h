#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "checker/text/unknown_names.h"
#include "support/text.h"
#include "support/text_encoding.h"

namespace compat {

// A text file that a person wrote, however it was saved. Lines count from 1.
class UserFile {
 public:
  // Both refuse a file that is too large, or is not Unicode text.
  UserFile(std::string path, std::string_view bytes);
  static UserFile Read(const std::string& path);

  const std::string& path() const { return path_; }
  const std::string& text() const { return decoded_.text; }
  const TextEncoding& encoding() const { return decoded_.encoding; }

  uint32_t line_count() const { return static_cast<uint32_t>(line_starts_.size()); }
  // Past the last line, these give the end of the text and an empty line.
  size_t OffsetOf(uint32_t line) const;
  std::string_view Line(uint32_t line) const;
  uint32_t LineAt(size_t offset) const;

  template <typename... Pieces>
  [[noreturn]] void RefuseAt(uint32_t line, const Pieces&... cause) const {
    throw CannotCheck(Concat(path_, ':', line, ": ", cause...),
                      Line(line).substr(0, kLongestQuoted));
  }

  // Runs `read`, and lays what it refuses at the door of `line`.
  template <typename Read>
  decltype(auto) At(uint32_t line, Read read) const {
    try {
      return read();
    } catch (const CannotCheck& fault) {
      RefuseAt(line, fault.what());
    }
  }

 private:
  std::string path_;
  DecodedText decoded_;
  std::vector<uint32_t> line_starts_ = {0};
};

}  // namespace compat
