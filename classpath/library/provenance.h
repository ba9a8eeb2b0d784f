#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "classpath/files/archive.h"
#include "repository/coordinates.h"

namespace compat::classpath {

struct PomText {
  std::string place;  // For the log.
  std::string xml;
};

// Which release a module is, and what names its dependencies.
struct Provenance {
  Coordinates coordinates;
  std::filesystem::path path;  // Absolute, with links resolved.
  std::vector<PomText> poms;   // A jar has at most one; a snapshot has those of its modules.
};

// Completes the coordinates that the user `stated`, if any, from the manifest, the Maven properties
// in the jar and its file name, and looks for a POM beside it or inside it.
Provenance TraceProvenance(const std::filesystem::path& path, const Archive& archive,
                           Coordinates stated);

// The artifact and version in `cats-core_3-2.12.0.jar`, or in the directories of Ivy's layout.
Coordinates CoordinatesInPath(const std::filesystem::path& path);

}  // namespace compat::classpath
