#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "repository/coordinates.h"
#include "repository/coursier_mirrors.h"
#include "repository/local_repository.h"

namespace compat::repository {

// What Maven, Ivy and Coursier have downloaded or published on this machine, searched in that
// order. A copy is cheap. After a download, make a new one.
class LocalCaches {
 public:
  // Those of this user, where the tools' settings and variables put them.
  static LocalCaches OfThisUser();

  // If the jar lies in a repository with Maven's layout, searches that too.
  void AddRepositoryAround(const std::filesystem::path& jar, const Coordinates& coordinates);

  std::optional<std::string> FindJar(const Coordinates& release,
                                     std::string_view classifier = {}) const;
  std::vector<std::string> FindAllJars(const Coordinates& release) const;
  std::optional<std::string> FindPom(const Coordinates& release) const;  // Or an ivy.xml.
  // Those that have a jar, oldest first. The version in `module` is ignored.
  std::vector<std::string> Versions(const Coordinates& module) const;
  // Maven's records of what the remote repositories hold.
  std::vector<std::filesystem::path> RemoteMetadataFiles(const Coordinates& module) const;

 private:
  void Add(LocalRepository repository);
  // None if the names are not safe to put in a path.
  std::vector<LocalRepository> RepositoriesFor(const Coordinates& module) const;

  std::filesystem::path maven_repository_;
  std::vector<LocalRepository> repositories_;
  std::shared_ptr<const CoursierMirrors> mirrors_;
};

}  // namespace compat::repository
