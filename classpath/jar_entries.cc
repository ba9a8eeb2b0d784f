#include "classpath/jar_entries.h"

#include "classpath/faults.h"
#include "classpath/files/jar.h"

namespace compat {

absl::StatusOr<std::vector<JarEntry>> ReadJarEntries(const std::string& path,
                                                     std::string_view suffix) {
  const auto read = [&] {
    const classpath::Jar jar(classpath::FileBytes::Map(path), /*java_release=*/0);
    std::vector<JarEntry> entries;
    for (size_t i = 0; i < jar.names().size(); ++i) {
      const std::string_view name = jar.names()[i];
      if (name.ends_with(suffix)) entries.push_back({std::string(name), jar.Read(i)});
    }
    return entries;
  };
  return Parse([&] { return classpath::Naming(path, read); });
}

}  // namespace compat
