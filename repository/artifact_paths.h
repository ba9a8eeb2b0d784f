#pragma once

#include <filesystem>
#include <optional>

#include "repository/coordinates.h"

// What a jar's path says about it.

namespace compat::repository {

// From the directories of Maven's or Ivy's layout, if the file's name agrees with them. Only Ivy's
// tells the group.
std::optional<Coordinates> CoordinatesInRepositoryPath(const std::filesystem::path& jar);

// The same, or else the artifact and version in a name such as `cats-core_3-2.12.0.jar`.
Coordinates CoordinatesInPath(const std::filesystem::path& jar);

// Its POM, or else its ivy.xml.
std::optional<std::filesystem::path> PomBeside(const std::filesystem::path& jar);

// Whether `mvn install` or `sbt publishLocal` put it there, and not a download.
bool IsInstalledLocally(const std::filesystem::path& jar);

}  // namespace compat::repository
