#pragma once

#include <filesystem>
#include <vector>

// Where each tool keeps its files, by its settings and variables or else by default.
// A path is empty if there is no telling.

namespace compat::classpath {

std::filesystem::path MavenRepositoryLocation();
std::filesystem::path IvyHomeLocation();

// Coursier mirrors each remote repository under its URL. These are the mirrors' roots.
std::vector<std::filesystem::path> CoursierRepositoryLocations();

}  // namespace compat::classpath
