#pragma once

#include <filesystem>
#include <vector>

// Where each tool keeps its files, by its settings and variables or else by default. The paths are
// absolute, and need not exist.

namespace compat::repository {

std::filesystem::path MavenRepositoryLocation();  // Empty if there is no telling.

// sbt and `cs` may each have been told of another one.
std::vector<std::filesystem::path> IvyHomeLocations();
std::vector<std::filesystem::path> CoursierCacheLocations();

}  // namespace compat::repository
