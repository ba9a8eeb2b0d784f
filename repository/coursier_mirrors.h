#pragma once

#include <filesystem>
#include <map>
#include <span>
#include <string>
#include <vector>

namespace compat::repository {

// Coursier mirrors each remote repository under its URL, and nothing marks where the URL ends and
// the groups begin. So this knows, for each name, the directories that hold one of that name.
class CoursierMirrors {
 public:
  void AddCache(const std::filesystem::path& cache) { Walk(cache, 0); }

  // `name` is `org` for the group `org.typelevel` in Maven's layout, and all the group in Ivy's.
  std::span<const std::filesystem::path> Holding(const std::string& name) const;

 private:
  void Walk(const std::filesystem::path& directory, int depth);

  std::map<std::string, std::vector<std::filesystem::path>> holders_;
};

}  // namespace compat::repository
