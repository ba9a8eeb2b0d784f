#include "classpath/files/archive.h"

#include <algorithm>

#include "support/text.h"

namespace compat::classpath {

std::optional<size_t> Archive::Find(std::string_view name) const {
  const auto all = names();
  const auto found = std::ranges::lower_bound(all, name);
  if (found == all.end() || *found != name) return std::nullopt;
  return found - all.begin();
}

std::optional<std::string> Archive::ReadIfPresent(std::string_view path) const {
  const std::optional<size_t> index = Find(path);
  return index ? std::optional(Read(*index)) : std::nullopt;
}

std::span<const std::string_view> Archive::NamesStartingWith(std::string_view prefix) const {
  const auto start = [&](std::string_view name) { return name.substr(0, prefix.size()); };
  const auto [first, last] = std::ranges::equal_range(names(), prefix, {}, start);
  return {first, last};
}

bool Archive::HasDirectory(std::string_view directory) const {
  return !NamesStartingWith(directory).empty();
}

std::vector<std::string> Archive::FilesIn(std::string_view directory) const {
  std::vector<std::string> files;
  for (std::string_view name : NamesStartingWith(directory)) {
    name.remove_prefix(directory.size());
    if (!Contains(name, "/")) files.emplace_back(name);
  }
  return files;
}

}  // namespace compat::classpath
