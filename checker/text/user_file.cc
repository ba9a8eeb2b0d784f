#include "checker/text/user_file.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "support/files.h"
#include "support/limits.h"

namespace compat {

UserFile::UserFile(std::string path, std::string_view bytes) : path_(std::move(path)) {
  if (bytes.size() > kMaxUserFileBytes) {
    Refuse(path_, ": the file exceeds the size limit of ", kMaxUserFileBytes >> 20U, " MiB");
  }
  decoded_ = DecodeText(bytes);
  for (uint32_t offset = 0; offset < text().size(); ++offset) {
    const char c = text()[offset];
    if (c == '\n') {
      line_starts_.push_back(offset + 1);
    } else if (absl::ascii_iscntrl(c) && c != '\t') {
      RefuseAt(line_count(), "this is not text: it holds a control character");
    }
  }
  if (!decoded_.is_whole) {
    RefuseAt(line_count(), "a character of this line is not valid UTF-", 8 * encoding().unit_bytes,
             "; save the file as UTF-8");
  }
}

UserFile UserFile::Read(const std::string& path) {
  return {path, ReadFileUpTo(path, kMaxUserFileBytes)};
}

size_t UserFile::OffsetOf(uint32_t line) const {
  return line - 1 < line_count() ? line_starts_[line - 1] : text().size();
}

std::string_view UserFile::Line(uint32_t line) const {
  const std::string_view rest = std::string_view(text()).substr(OffsetOf(line));
  return rest.substr(0, rest.find('\n'));
}

uint32_t UserFile::LineAt(size_t offset) const {
  return static_cast<uint32_t>(std::ranges::upper_bound(line_starts_, offset) -
                               line_starts_.begin());
}

}  // namespace compat
