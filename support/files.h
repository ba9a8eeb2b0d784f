#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// Whole files in and out. An error names the path and the cause.

namespace compat {

// Stops soon after `limit` bytes, so that the caller can tell a file that is too large.
std::string ReadFileUpTo(const std::string& path, size_t limit);

// Refuses a file that is too large. Its errors say "it", and the caller names the file.
std::string ReadFile(const std::filesystem::path& path, size_t limit);

// For settings, which the run can do without: empty if the file cannot be read.
std::string ReadMetadataOrNothing(const std::filesystem::path& path);

// Whatever happens, `path` holds either what it held before or all of `bytes`. It keeps its
// permissions, and stays a symbolic link if it is one. A device or a pipe is simply written to.
void ReplaceFile(const std::string& path, std::string_view bytes);

void WriteStandardOutput(std::string_view bytes);

bool IsFile(const std::filesystem::path& path);
bool IsDirectory(const std::filesystem::path& path);

// Sorted; empty if the directory cannot be read.
std::vector<std::string> NamesIn(const std::filesystem::path& directory);

// True of a broken link too, and of a path that cannot be looked at: reading it then gives the
// cause.
bool PathExists(const std::string& path);

// Where a path leads, through any links. The file need not exist.
std::filesystem::path PlaceOf(const std::string& path);
bool IsSameFile(const std::string& a, const std::string& b);

}  // namespace compat
