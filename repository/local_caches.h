#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "repository/coordinates.h"

namespace compat::classpath {

// What Maven, Ivy and Coursier have downloaded or published on this machine, searched in that
// order. Nothing is remembered, so a download shows at once.
class LocalCaches {
 public:
  // Those of this user, where the tools' settings and variables put them.
  static LocalCaches OfThisUser();

  // If the jar lies in a repository with Maven's layout, searches that too.
  void AddRepositoryAround(const std::filesystem::path& jar, const Coordinates& coordinates);

  std::optional<std::string> FindJar(const Coordinates& coordinates,
                                     std::string_view classifier = {}) const;
  std::optional<std::string> FindPom(const Coordinates& coordinates) const;  // Or an ivy.xml.
  // Those that have a jar, oldest first. The version in `module` is ignored.
  std::vector<std::string> Versions(const Coordinates& module) const;
  // Maven's records of what the remote repositories hold.
  std::vector<std::filesystem::path> RemoteMetadataFiles(const Coordinates& module) const;

 private:
  enum class Layout : uint8_t { kMaven, kIvyLocal, kIvyCache };
  struct Root {
    std::filesystem::path path;
    Layout layout;

    std::filesystem::path ModuleDirectory(const Coordinates& module) const;
    std::vector<std::string> JarNames(const Coordinates& c, std::string_view classifier) const;
    std::vector<std::string> PomNames(const Coordinates& c) const;
    std::vector<std::string> VersionCandidates(const Coordinates& module) const;
  };

  void AddRoot(std::filesystem::path path, Layout layout);
  template <typename Names>
  std::optional<std::string> FindFile(const Coordinates& coordinates, Names names) const;

  std::filesystem::path maven_repository_;
  std::vector<Root> roots_;
};

}  // namespace compat::classpath
