#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace compat {

struct JarEntry {
  std::string name;
  std::string bytes;
};

// The entries of a jar whose names end in `suffix`, inflated and ordered by name.
std::vector<JarEntry> ReadJarEntries(const std::string& path, std::string_view suffix);

}  // namespace compat
