#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// Whole files in and out. An error names the path and the cause.

namespace compat {

// Stops soon after `limit` bytes, so that the caller can tell a file that is too large.
std::string ReadFileUpTo(const std::string& path, size_t limit);

// Whatever happens, `path` holds either what it held before or all of `bytes`. It keeps its
// permissions, and stays a symbolic link if it is one. A device or a pipe is simply written to.
void ReplaceFile(const std::string& path, std::string_view bytes);

void WriteStandardOutput(std::string_view bytes);

// True of a broken link too, and of a path that cannot be looked at: reading it then gives the
// cause.
bool PathExists(const std::string& path);

// Whether both paths lead to one place, through any links. The file need not exist.
bool IsSameFile(const std::string& a, const std::string& b);

}  // namespace compat
