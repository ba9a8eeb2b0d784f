#include "classpath/jar_entries.h"

#include "classpath/files/jar.h"
#include "support/errors.h"

namespace compat {

std::vector<JarEntry> ReadJarEntries(const std::string& path, std::string_view suffix) {
  const auto read = [&] {
    const classpath::Jar jar(FileBytes::Map(path), /*java_release=*/0);
    std::vector<JarEntry> entries;
    for (size_t i = 0; i < jar.names().size(); ++i) {
      const std::string_view name = jar.names()[i];
      if (name.ends_with(suffix)) entries.push_back({std::string(name), jar.Read(i)});
    }
    return entries;
  };
  return Within(path, read);
}

}  // namespace compat
